# "make check" and what it needs; docs/testing.md describes the variables.

TESTS =
SKIP =
JOBS = $(shell nproc)

sibling = $(shell echo '$(GCC)' | sed -E 's/(.*)gcc/\1$(1)/')
GXX = $(call sibling,g++)
GFORTRAN = $(call sibling,gfortran)
RUN = $(if $(IS_CROSS),qemu-$(TARGET_CPU) -L /usr/$(TARGET))

contains_any = $(strip $(foreach word,$(2),$(findstring $(word),$(1))))
is_selected = $(if $(call contains_any,$(1),$(SKIP)),,$(call contains_any,$(1),$(or $(TESTS),/)))
ENGINE_TESTS := $(foreach test,$(patsubst testsuite/%,%,$(wildcard testsuite/engine/*-test.c)), \
    $(if $(call is_selected,$(test)),$(BUILD)/$(test:.c=)))
SUPPORT := $(patsubst %.c,$(BUILD)/%.o,$(wildcard testsuite/engine/support/*.c))

# Archives, so that a test links only what it uses: most have no IR for the ranger to read.
$(BUILD)/engine/libengine.a: $(filter $(foreach layer,base range op library graph ranger prove memory premise,$(BUILD)/plugin/$(layer)/%),$(ENGINE))
$(BUILD)/engine/libsupport.a: $(SUPPORT)
$(BUILD)/engine/%.a:
	@mkdir -p $(@D)
	rm -f $@ && $(AR) qcs $@ $^

$(ENGINE_TESTS): $(BUILD)/%: $(BUILD)/testsuite/%.o $(BUILD)/engine/libsupport.a $(BUILD)/engine/libengine.a
	$(CC) $(CFLAGS) -fno-lto $(LDFLAGS) -Wl,--start-group $^ -Wl,--end-group -lgmp -lm -o $@

run_suite = GCC='$(GCC)' GXX='$(GXX)' GFORTRAN='$(GFORTRAN)' RUN='$(RUN)' SRCDIR='$(CURDIR)' \
    BUILD='$(abspath $(BUILD))' PLUGIN='$(abspath $(BUILD))/rvrp.so' TESTS='$(TESTS)' SKIP='$(SKIP)' \
    JOBS='$(JOBS)' testsuite/run $(RUNTESTFLAGS)

check: all $(ENGINE_TESTS)
	@$(run_suite)

check-engine: $(ENGINE_TESTS)
	@$(run_suite) engine.exp

check-sanitized:
	@$(MAKE) --no-print-directory check-engine BUILD='$(BUILD)/sanitized' \
	    CFLAGS='-O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all'

.PHONY: check check-engine check-sanitized
-include $(wildcard $(BUILD)/testsuite/engine/*.d $(BUILD)/testsuite/engine/support/*.d)
