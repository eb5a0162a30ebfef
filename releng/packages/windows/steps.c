/* runtime\steps.exe, which does the installer's steps that NSIS cannot.
     java             makes Java's own class archive
     commands FOLDER  makes that of the commands, by rehearsing in an empty folder
     add, remove      put bin on the user's PATH, and take it off. NSIS would cut a long PATH short */
#include <stdio.h>
#include <stdlib.h>
#include <wchar.h>

#include "java.h"

void complain(const wchar_t *sentence) { fprintf(stderr, "%ls\n", sentence); }

void finish(int status) { (void)status; }

static int change_path(BOOL add) {
  HKEY key;
  if (RegCreateKeyExW(HKEY_CURRENT_USER, L"Environment", 0, NULL, 0, KEY_READ | KEY_WRITE, NULL, &key, NULL)) return 1;
  DWORD type = REG_EXPAND_SZ, size = 0;
  LSTATUS found = RegQueryValueExW(key, L"Path", NULL, NULL, NULL, &size);
  wchar_t *earlier = calloc(size + sizeof *earlier, 1);
  if (found != ERROR_FILE_NOT_FOUND && RegQueryValueExW(key, L"Path", NULL, &type, (BYTE *)earlier, &size)) return 1;

  /* With a semicolon at each end, the first and the last entry are like any other. */
  wchar_t *ours = joined(L";", installed(L"\\bin;"));
  wchar_t *path = joined(joined(*earlier ? L";" : L"", earlier), L";");
  wchar_t *place = wcsstr(path, ours);
  if (add == (place != NULL)) return 0;
  if (add) {
    path = joined(path, ours + 1);
  } else {
    *place = 0;
    path = joined(path, place + wcslen(ours) - 1);
  }
  path[wcslen(path) - 1] = 0;
  if (*path) path++;
  return (*path ? RegSetValueExW(key, L"Path", 0, type, (BYTE *)path, (wcslen(path) + 1) * sizeof *path) : RegDeleteValueW(key, L"Path")) != 0;
}

int wmain(int count, wchar_t **words) {
  find_home(2);
  const wchar_t *step = count > 1 ? words[1] : L"";
  if (!wcscmp(step, L"add") || !wcscmp(step, L"remove")) return change_path(!wcscmp(step, L"add"));

  /* The archives outlast whatever options the user has today. */
  _wputenv(L"JAVA_OPTS=");
  _wputenv(L"JAVA_TOOL_OPTIONS=");
  _wputenv(L"_JAVA_OPTIONS=");
  if (!wcscmp(step, L"java")) {
    add_options(L"-Xshare:dump -Xmx128m");
  } else if (!wcscmp(step, L"commands") && count == 3) {
    add_command_options();
    add_option(joined(L"-XX:ArchiveClassesAtExit=", installed(L"\\runtime\\commands.jsa")));
  } else {
    return 2;
  }
  run_java("org/menger/cli/ClassDataTraining", count - 2, words + 2);
}
