/* The entry point: version check, arguments, and the start and end of a compilation. */
#include "gcc/passes.h"
#include "gcc/restrict.h"
#include "gcc/unit.h"

#include "plugin-version.h"

#define RVRP_EXPORT __attribute__((visibility("default")))

RVRP_EXPORT int plugin_is_GPL_compatible;

namespace
{

session *the_session;

bool differs(const char *what, const char *built_for, const char *running)
{
    if (!strcmp(built_for, running))
        return false;
    /* Nothing more of a foreign GCC is relied on than that it prints what a plugin does. */
    fprintf(stderr,
            "rvrp: error: this plugin was built for a GCC whose %s is '%s', but this one's is '%s'; "
            "rebuild it with 'make GCC=<this compiler>'\n",
            what, built_for, running);
    return true;
}

/* GCC's configure line from this point up to its next option. */
const char *one_option(const char *from)
{
    const char *end = from ? strstr(from, " --") : nullptr;
    return end ? xstrndup(from, size_t(end - from)) : from ? from : "";
}

/* The whole line would fill a screen, so this names the target, or else the first option that differs. */
bool configuration_differs(const char *built_for, const char *running)
{
    size_t start = 0;
    for (size_t i = 0; built_for[i] && built_for[i] == running[i]; i++)
        start = strncmp(built_for + i, " --", 3) || strncmp(running + i, " --", 3) ? start : i + 1;
    return differs("target", one_option(strstr(built_for, "--target=")),
                   one_option(strstr(running, "--target="))) ||
           differs("configuration", one_option(built_for + start), one_option(running + start)) ||
           differs("configuration", built_for, running);
}

bool is_foreign(const plugin_gcc_version *running)
{
    return differs("version", gcc_version.basever, running->basever) ||
           differs("date", gcc_version.datestamp, running->datestamp) ||
           differs("phase", gcc_version.devphase, running->devphase) ||
           differs("revision", gcc_version.revision, running->revision) ||
           configuration_differs(gcc_version.configuration_arguments, running->configuration_arguments);
}

/* GCC cuts a value short by one byte for each '=' in it, so this finds the value on the command line. */
const char *whole_value(const plugin_name_args *plugin, const plugin_argument &argument)
{
    if (!argument.value)
        return nullptr;
    const char *start = concat(plugin->base_name, "-", argument.key, "=", argument.value, nullptr);
    for (unsigned i = save_decoded_options_count; i--;) {
        const cl_decoded_option &option = save_decoded_options[i];
        if (option.opt_index == OPT_fplugin_arg_ && !strncmp(option.arg, start, strlen(start)))
            return strchr(option.arg, '=') + 1;
    }
    return argument.value;
}

bool read_arguments(const plugin_name_args *plugin)
{
    bool is_valid = true;
    for (int i = 0; i < plugin->argc; i++)
        if (const char *fault = options_take(&the_session->options, &the_session->memory, plugin->argv[i].key,
                                             whole_value(plugin, plugin->argv[i]))) {
            host_error(fault);
            is_valid = false;
        }
    return is_valid;
}

void finish_unit(void *, void *)
{
    if (the_session->options.report)
        write_report();
}

void finish(void *, void *)
{
    /* A link's first process hands the functions on to others, and finishes no unit. */
    if (flag_wpa && !seen_error())
        finish_unit(nullptr, nullptr);
    unit_close(the_session);
    session_close(the_session);
    the_session = nullptr;
}

} // namespace

session *current_session()
{
    return the_session;
}

RVRP_EXPORT int plugin_init(plugin_name_args *plugin, plugin_gcc_version *running)
{
    if (is_foreign(running))
        return 1;
    the_session = session_open();
    unit_open(the_session);
    static plugin_info about = {RVRP_VERSION_TEXT, xstrdup(options_help(&the_session->memory))};
    register_callback(plugin->base_name, PLUGIN_INFO, nullptr, &about);
    if (!read_arguments(plugin))
        return 1;
    if (the_session->options.help)
        fprintf(stderr, "rvrp %s\n%s", about.version, about.help);
    add_stage_passes(plugin->base_name);
    add_marker_passes(plugin->base_name);
    add_string_passes(plugin->base_name);
    add_restrict_pass(plugin->base_name);
    if (the_session->options.report || the_session->options.verify)
        add_report_passes(plugin->base_name);
    add_unit_pass(plugin->base_name);
    if (options_allow_changes(&the_session->options))
        add_accumulator_pass(plugin->base_name);
    if (the_session->options.dump)
        g->get_dumps()->dump_switch_p(concat("tree-rvrp", the_session->options.dump, nullptr));
    register_callback(plugin->base_name, PLUGIN_FINISH_UNIT, finish_unit, nullptr);
    register_callback(plugin->base_name, PLUGIN_FINISH, finish, nullptr);
    return 0;
}
