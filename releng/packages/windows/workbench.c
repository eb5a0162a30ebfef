/* Menger.exe, the workbench. */
#include <stdlib.h>
#include <wchar.h>

#include "java.h"

/* The exit statuses by which Eclipse asks to be started again. */
enum { RESTART = 23, RELAUNCH = 24 };

void complain(const wchar_t *sentence) { MessageBoxW(NULL, sentence, L"Menger", MB_ICONERROR); }

void finish(int status) {
  if (status == RESTART || status == RELAUNCH) {
    STARTUPINFOW startup = {.cb = sizeof startup};
    PROCESS_INFORMATION process;
    CreateProcessW(installed(L"\\Menger.exe"), NULL, NULL, NULL, FALSE, 0, NULL, NULL, &startup, &process);
    ExitProcess(0);
  }
  if (status != 0) complain(L"The workbench ended with a fault. Its log is in .menger\\workspace\\.metadata in your home folder.");
}

/* Gives a file to a workbench that is already open. SWT's hidden window reads the name from shared memory. */
static BOOL hand_over(const wchar_t *file) {
  HWND window = FindWindowW(NULL, L"SWT_Window_Menger");
  DWORD size = (wcslen(file) + 1) * sizeof *file;
  HANDLE memory = window ? CreateFileMappingW(INVALID_HANDLE_VALUE, NULL, PAGE_READWRITE, 0, size, NULL) : NULL;
  wchar_t *shared = memory ? MapViewOfFile(memory, FILE_MAP_WRITE, 0, 0, 0) : NULL;
  if (!shared) return FALSE;
  wcscpy(shared, file);
  DWORD owner;
  GetWindowThreadProcessId(window, &owner);
  AllowSetForegroundWindow(owner);
  const UINT patience_in_milliseconds = 30000;
  return SendMessageTimeoutW(window, RegisterWindowMessageW(L"SWT_OPENDOC"), GetCurrentProcessId(), (LPARAM)memory, SMTO_NORMAL,
                             patience_in_milliseconds, NULL) != 0;
}

int wmain(int count, wchar_t **words) {
  find_home(1);
  for (int word = 1; word < count; word++) {
    wchar_t *whole = words[word][0] == L'-' ? NULL : _wfullpath(NULL, words[word], 0);
    if (whole) words[word] = whole;
  }
  if (count == 2 && words[1][0] != L'-' && hand_over(words[1])) return 0;
  add_options(L"-XX:MaxRAMPercentage=75 --enable-native-access=ALL-UNNAMED");
  add_option(joined(L"-Djava.class.path=", installed(WORKBENCH_JAR)));
  run_java("org/eclipse/equinox/launcher/Main", count - 1, words + 1);
}
