/* A plugin that does nothing. Once any plugin is loaded, -ftime-report reads the clock around every event
   that a plugin could listen to, and charges that to "plugin execution". */
int plugin_is_GPL_compatible;

int plugin_init(void *arguments, void *version)
{
    return 0;
}
