#include "java.h"

#include <jni.h>
#include <stdlib.h>
#include <wchar.h>

enum { LONGEST_PATH = 32768 };

static wchar_t home[LONGEST_PATH];
static JavaVMOption *options;
static int option_count;

void find_home(int levels) {
  GetModuleFileNameW(NULL, home, LONGEST_PATH);
  for (wchar_t *last; levels > 0 && (last = wcsrchr(home, L'\\')); levels--) *last = 0;
}

wchar_t *joined(const wchar_t *first, const wchar_t *second) {
  wchar_t *both = calloc(wcslen(first) + wcslen(second) + 1, sizeof *both);
  return wcscat(wcscpy(both, first), second);
}

wchar_t *installed(const wchar_t *name) { return joined(home, name); }

static void add(JavaVMOption option) {
  options = realloc(options, (option_count + 1) * sizeof *options);
  options[option_count++] = option;
}

/* Options are in the process's code page, which the manifest makes UTF-8. */
void add_option(const wchar_t *option) {
  int size = WideCharToMultiByte(CP_ACP, 0, option, -1, NULL, 0, NULL, NULL);
  char *narrow = malloc(size);
  WideCharToMultiByte(CP_ACP, 0, option, -1, narrow, size, NULL, NULL);
  add((JavaVMOption){narrow, NULL});
}

void add_options(const wchar_t *line) {
  int count = 0;
  /* The first word of a command line has rules of its own. */
  wchar_t **words = CommandLineToArgvW(joined(L"java ", line ? line : L""), &count);
  for (int word = 1; word < count; word++) add_option(words[word]);
}

/* Java refuses two collectors, so ours gives way to the user's, and to a file of options that may name one. */
static BOOL user_chooses_collector(void) {
  const wchar_t *variables[] = {L"JAVA_OPTS", L"JAVA_TOOL_OPTIONS", L"_JAVA_OPTIONS"};
  for (size_t variable = 0; variable < ARRAYSIZE(variables); variable++) {
    const wchar_t *value = _wgetenv(variables[variable]);
    if (!value) continue;
    const wchar_t *use = wcsstr(value, L"-XX:+Use");
    if ((use && wcsstr(use, L"GC")) || wcsstr(value, L"-XX:VMOptionsFile=") || wcsstr(value, L"-XX:Flags=")) return TRUE;
  }
  return FALSE;
}

void add_command_options(void) {
  if (!user_chooses_collector()) add_options(COLLECTOR);
  add_options(TUNING);
  const wchar_t *jars[] = {COMMAND_JARS};
  wchar_t *path = L"-Djava.class.path=";
  for (size_t jar = 0; jar < ARRAYSIZE(jars); jar++) path = joined(joined(path, jar ? L";" : L""), installed(jars[jar]));
  add_option(path);
  add_option(joined(L"-Xbootclasspath/a:", installed(PARSER_JAR)));
}

static void JNICALL on_exit_of_java(jint status) { finish(status); }

_Noreturn static void give_up(const wchar_t *sentence) {
  complain(sentence);
  finish(0);
  exit(1);
}

_Noreturn void run_java(const char *main_class, int count, wchar_t **arguments) {
  /* Menger uses one thread of OpenBLAS, which would start one for each core. */
  _wputenv(L"OPENBLAS_NUM_THREADS=1");
  add_options(_wgetenv(L"JAVA_OPTS"));
  add((JavaVMOption){"exit", (void *)on_exit_of_java});

  /* Java's own C runtime lies there. This also takes the working folder out of the search for libraries. */
  SetDllDirectoryW(installed(L"\\runtime\\bin"));
  HMODULE library = LoadLibraryW(installed(L"\\runtime\\bin\\server\\jvm.dll"));
  if (!library) give_up(L"Menger's Java is missing or damaged. Install Menger again.");
  jint(JNICALL * create)(JavaVM **, void **, void *) = (void *)GetProcAddress(library, "JNI_CreateJavaVM");
  JavaVM *machine;
  JNIEnv *java;
  JavaVMInitArgs settings = {JNI_VERSION_10, option_count, options, JNI_FALSE};
  if (create(&machine, (void **)&java, &settings) != JNI_OK) {
    give_up(L"Java could not start. Check the variables JAVA_OPTS, JAVA_TOOL_OPTIONS and _JAVA_OPTIONS.");
  }

  jobjectArray words = (*java)->NewObjectArray(java, count, (*java)->FindClass(java, "java/lang/String"), NULL);
  for (int word = 0; word < count; word++) {
    (*java)->SetObjectArrayElement(java, words, word, (*java)->NewString(java, arguments[word], wcslen(arguments[word])));
  }
  jclass found = (*java)->FindClass(java, main_class);
  jmethodID method = found ? (*java)->GetStaticMethodID(java, found, "main", "([Ljava/lang/String;)V") : NULL;
  if (method) (*java)->CallStaticVoidMethod(java, found, method, words);

  /* Each of our main methods ends the process itself. */
  (*java)->ExceptionDescribe(java);
  give_up(L"Menger's files are missing or damaged. Install Menger again.");
}
