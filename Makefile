# Builds $(BUILD)/rvrp.so and $(BUILD)/rvrp.specs for the compiler $(GCC); see docs/install.md.

VERSION := 1.0.0
GCC ?= gcc
BUILD = build
PREFIX ?= /usr/local
# Link-time optimisation takes a tenth off the time in the engine, but needs $(CC) and $(CXX) to be one GCC.
CFLAGS ?= -O2 -g $(if $(filter defaultdefault,$(origin CC)$(origin CXX)),-flto=auto -ffat-lto-objects)
CXXFLAGS ?= -O2 -g
NM ?= nm
OBJCOPY ?= objcopy

PLUGIN_DIR := $(shell $(GCC) -print-file-name=plugin 2>/dev/null)
TARGET = $(shell $(GCC) -dumpmachine)
TARGET_CPU = $(firstword $(subst -, ,$(TARGET)))
IS_CROSS = $(filter-out $(TARGET_CPU),$(firstword $(subst -, ,$(shell $(CC) -dumpmachine))))
GCC_MAJOR = $(firstword $(subst ., ,$(shell $(GCC) -dumpversion)))

WARNINGS := -Wall -Wextra -Wno-unused-parameter -Wno-missing-field-initializers $(WERROR)
COMMON := -fPIC -fvisibility=hidden -Iplugin -Iinclude $(WARNINGS)
ENGINE_FLAGS = -std=c11 $(COMMON) $(CPPFLAGS)
ADAPTER_FLAGS = -std=c++11 -fno-rtti -fno-exceptions $(COMMON) -isystem $(PLUGIN_DIR)/include \
    -DRVRP_VERSION_TEXT=\"$(VERSION)\" $(CPPFLAGS)
ENGINE := $(patsubst %.c,$(BUILD)/%.o,$(sort $(wildcard plugin/*/*.c)))
ADAPTER := $(patsubst %.cc,$(BUILD)/%.o,$(sort $(wildcard plugin/gcc/*.cc)))

all: $(BUILD)/adapter.flags $(BUILD)/rvrp.so $(BUILD)/rvrp.specs

quote = '$(subst ','\'',$(1))'

# $(call need,COMMAND,WHAT IS MISSING IF IT FAILS,ITS DEBIAN PACKAGE)
need = $(1) >/dev/null 2>&1 || { echo "rvrp needs $(2): install the package $(strip $(3))" >&2; exit 1; }

# Writes the target only if its text changes, so that what depends on it is rebuilt only then.
record = mkdir -p $(@D); text=$(call quote,$(1)); test "$$text" = "$$(cat $@ 2>/dev/null)" || printf '%s\n' "$$text" >$@

$(BUILD)/engine.flags: FORCE
	@$(call need,$(CC) --version,the C compiler $(CC),gcc)
	@$(call record,$(CC) $(ENGINE_FLAGS) $(CFLAGS))

$(BUILD)/adapter.flags: FORCE
	@$(call need,$(GCC) --version,the compiler $(GCC),$(if $(filter gcc gcc-%,$(GCC)),$(GCC),that has it))
	@$(call need,$(CXX) --version,the C++ compiler $(CXX),g++)
	@$(call need,test -f $(PLUGIN_DIR)/include/gcc-plugin.h,the plugin headers of $(GCC), \
	    gcc-$(GCC_MAJOR)-plugin-dev$(if $(IS_CROSS),-$(TARGET)))
	@$(call record,$(CXX) $(ADAPTER_FLAGS) $(CXXFLAGS) $(shell cat $(PLUGIN_DIR)/include/plugin-version.h 2>&1 | cksum))

$(BUILD)/link.flags: FORCE
	@$(call record,$(LDFLAGS) $(ENGINE) $(ADAPTER) $(abspath $(BUILD)))

$(BUILD)/%.o: %.c $(BUILD)/engine.flags
	@mkdir -p $(@D)
	$(CC) $(ENGINE_FLAGS) $(CFLAGS) -MMD -MP -c $< -o $@

$(BUILD)/%.o: %.cc $(BUILD)/adapter.flags
	@mkdir -p $(@D)
	$(CXX) $(ADAPTER_FLAGS) $(CXXFLAGS) -fno-lto -MMD -MP -c $< -o $@

# What a plugin may use of GCC. lto1 has all of it and nothing of a front end.
$(BUILD)/gcc.symbols: $(BUILD)/adapter.flags
	program=$$($(GCC) -print-prog-name=lto1); test -f "$$program" || program=$$($(GCC) -print-prog-name=cc1); \
	    $(NM) -DP --defined-only "$$program" | cut -d' ' -f1 >$@ && test -s $@

# References to GCC are weak, so that another GCC, which may lack some, gets as far as the version check.
# Any other undefined symbol fails the link.
$(BUILD)/rvrp.so: $(ENGINE) $(ADAPTER) $(BUILD)/gcc.symbols $(BUILD)/link.flags plugin/exports.map
	$(CXX) -r -nostdlib $(ADAPTER) -o $(BUILD)/adapter.o
	$(OBJCOPY) --weaken-symbols=$(BUILD)/gcc.symbols $(BUILD)/adapter.o
	$(CXX) -shared -static-libgcc -Wl,--version-script=plugin/exports.map,-z,defs,--as-needed $(CFLAGS) $(LDFLAGS) \
	    $(ENGINE) $(BUILD)/adapter.o -o $@

# $(call specs,PLUGIN). ccache looks at a specs file but not at the plugin that it names, hence the checksum.
specs = sed -e "s|@PLUGIN@|$(1)|" -e "s|@CHECKSUM@|$$(cksum <$(BUILD)/rvrp.so)|" plugin/rvrp.specs.in

$(BUILD)/rvrp.specs: $(BUILD)/rvrp.so plugin/rvrp.specs.in
	$(call specs,$$(printf %s '$(abspath $(BUILD))/rvrp.so' | sed 's/[ %]/\\\\&/g; s/[&|]/\\&/g')) >$@

# GCC looks for -fplugin=rvrp and -specs=rvrp.specs in its own folders, whatever PREFIX is.
installed_plugin = '$(DESTDIR)$(PLUGIN_DIR)/rvrp.so'
installed_specs = '$(DESTDIR)$(dir $(PLUGIN_DIR))rvrp.specs'
installed_script = '$(DESTDIR)$(PREFIX)/bin/rvrp-report'
installed_pc = '$(DESTDIR)$(PREFIX)/lib/pkgconfig/rvrp.pc'
installed_man_page = '$(DESTDIR)$(PREFIX)/share/man/man1/rvrp-report.1'
installed_package = '$(DESTDIR)$(PREFIX)/share/rvrp'
installed_manual = '$(DESTDIR)$(PREFIX)/share/doc/rvrp'
HEADERS := $(wildcard include/*.h)

install: all
	install -Dm644 $(BUILD)/rvrp.so $(installed_plugin)
	$(call specs,rvrp) | install -Dm644 /dev/stdin $(installed_specs)
	install -Dm644 -t '$(DESTDIR)$(PREFIX)/include' $(HEADERS)
	install -Dm755 scripts/rvrp-report $(installed_script)
	install -Dm644 -t $(installed_package)/rvrp_report $(wildcard scripts/rvrp_report/*.*)
	install -Dm644 docs/rvrp-report.1 $(installed_man_page)
	install -Dm644 -t $(installed_manual) README.md COPYING
	install -Dm644 -t $(installed_manual)/docs $(wildcard docs/*.md docs/*.svg)
	install -Dm644 -t $(installed_manual)/examples/zero-divisor examples/zero-divisor/zero-divisor.cc
	sed -e 's|@PREFIX@|$(PREFIX)|' -e 's|@PLUGIN_DIR@|$(PLUGIN_DIR)|' -e 's|@VERSION@|$(VERSION)|' \
	    plugin/rvrp.pc.in | install -Dm644 /dev/stdin $(installed_pc)

uninstall:
	@$(call need,$(GCC) --version,the compiler $(GCC),that has it)
	rm -f $(installed_plugin) $(installed_specs) $(installed_script) $(installed_pc) $(installed_man_page) \
	    $(HEADERS:%='$(DESTDIR)$(PREFIX)/%')
	rm -rf $(installed_package) $(installed_manual)

DIST_DIR = .
DIST_FILES := $(wildcard Makefile README.md COPYING .ci .clang-* .flake8 .gitignore .shellcheckrc \
    benchmarks docs examples include plugin scripts testsuite)

dist:
	tar --sort=name --owner=0 --group=0 --numeric-owner --exclude=__pycache__ --exclude='*.o' --exclude='*.so' \
	    --transform='s|^|rvrp-$(VERSION)/|S' -czf '$(DIST_DIR)/rvrp-$(VERSION).tar.gz' $(DIST_FILES)

include testsuite/tests.mk

RUNS ?= 5

bench: all
	@$(call need,python3 --version,Python 3,python3)
	python3 -B benchmarks/bench.py --gcc $(GCC) $(CLANG:%=--clang %) --runs $(RUNS) $(ONLY:%=--only %) \
	    --plugin $(BUILD)/rvrp.so --out $(BUILD)/bench $(SECTIONS)

# For scripts/lint.
print-%:
	@echo $($*)

clean:
	rm -rf $(BUILD)

.PHONY: all install uninstall dist bench clean FORCE
.DELETE_ON_ERROR:
-include $(ENGINE:.o=.d) $(ADAPTER:.o=.d)
