/* Runs the installed Java inside one of Menger's programs. java.exe would not do: it passes arguments through the code page. */
#include <windows.h>

/* Written by the build: COLLECTOR, TUNING, and the jars in COMMAND_JARS, PARSER_JAR and WORKBENCH_JAR. */
#include "product.h"

/* What each program defines. The first shows why it cannot go on, and the second is called as Java ends the process. */
void complain(const wchar_t *sentence);
void finish(int status);

/* Takes the installation's folder to be so many levels above this program's file. It must be called first. */
void find_home(int levels);

/* Returns the texts one after the other. Like all that a launcher allocates, the result lasts as long as the process. */
wchar_t *joined(const wchar_t *first, const wchar_t *second);

/* Returns the whole path of a file of the installation, whose name begins with a backslash. */
wchar_t *installed(const wchar_t *name);

/* Gives Java one option. */
void add_option(const wchar_t *option);

/* Gives Java the options in a line, which is split as a command line is. */
void add_options(const wchar_t *line);

/* Gives Java the class path and the tuning of the commands. */
void add_command_options(void);

/* Calls the main method of a class, whose name has slashes. */
_Noreturn void run_java(const char *main_class, int count, wchar_t **arguments);
