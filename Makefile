# Builds $(BUILD)/rvrp.so and $(BUILD)/rvrp.specs for the compiler $(GCC).

VERSION := 1.0.0
GCC ?= gcc
BUILD ?= build
CFLAGS ?= -O2 -g
CXXFLAGS ?= -O2 -g

PLUGIN_DIR := $(shell $(GCC) -print-file-name=plugin 2>/dev/null)

WARNINGS := -Wall -Wextra -Wno-unused-parameter -Wno-missing-field-initializers $(WERROR)
COMMON := -fPIC -fvisibility=hidden -Iplugin -Iinclude -MMD -MP $(WARNINGS)
ENGINE := $(patsubst %.c,$(BUILD)/%.o,$(sort $(wildcard plugin/*/*.c)))
ADAPTER := $(patsubst %.cc,$(BUILD)/%.o,$(sort $(wildcard plugin/gcc/*.cc)))

all: $(BUILD)/rvrp.so $(BUILD)/rvrp.specs

$(BUILD)/%.o: %.c
	@mkdir -p $(@D)
	$(CC) -std=c11 $(COMMON) $(CPPFLAGS) $(CFLAGS) -c $< -o $@

$(BUILD)/%.o: %.cc
	@mkdir -p $(@D)
	$(CXX) -std=c++11 -fno-rtti -fno-exceptions $(COMMON) -isystem $(PLUGIN_DIR)/include \
	    -DRVRP_VERSION_TEXT='"$(VERSION)"' $(CPPFLAGS) $(CXXFLAGS) -c $< -o $@

$(BUILD)/rvrp.so: $(ENGINE) $(ADAPTER)
	$(CXX) -shared $(LDFLAGS) $^ -o $@

$(BUILD)/rvrp.specs: Makefile
	printf '*self_spec:\n+ -fplugin=%s %%{fdump-tree-rvrp*:-fplugin-arg-rvrp-dump=%%*} %%<fdump-tree-rvrp*\n\n' \
	    '$(abspath $(BUILD))/rvrp.so' > $@

include testsuite/tests.mk

clean:
	rm -rf $(BUILD)

.PHONY: all clean
-include $(ENGINE:.o=.d) $(ADAPTER:.o=.d)
