/* bin\menger.exe, the command line. */
#include <stdio.h>

#include "java.h"

/* Windows's shells leave wildcards to the program. This has the C runtime expand them. */
int _dowildcard = -1;

static UINT earlier_code_page;

void complain(const wchar_t *sentence) { fprintf(stderr, "menger: %ls\n", sentence); }

void finish(int status) {
  (void)status;
  if (earlier_code_page) SetConsoleOutputCP(earlier_code_page);
}

static BOOL is_console(DWORD stream) {
  DWORD mode;
  return GetConsoleMode(GetStdHandle(stream), &mode);
}

int wmain(int count, wchar_t **words) {
  find_home(2);
  add_command_options();
  add_option(joined(L"-XX:SharedArchiveFile=", installed(L"\\runtime\\commands.jsa")));
  add_option(joined(L"-Dmenger.workbench=", installed(L"\\Menger.exe")));
  add_option(L"-Dsun.stdout.encoding=UTF-8");
  add_option(L"-Dsun.stderr.encoding=UTF-8");
  if (is_console(STD_ERROR_HANDLE)) add_option(L"-Dmenger.terminal=true");
  if (is_console(STD_ERROR_HANDLE) || is_console(STD_OUTPUT_HANDLE)) {
    earlier_code_page = GetConsoleOutputCP();
    SetConsoleOutputCP(CP_UTF8);
  }
  run_java("org/menger/cli/Main", count - 1, words + 1);
}
