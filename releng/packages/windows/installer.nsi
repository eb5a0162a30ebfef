; The installer, for one user and without an administrator. The build defines VERSION, STAGE, SIZE, REMOVALS and OUTPUT.
Target amd64-unicode
ManifestDPIAware true
RequestExecutionLevel user
Name Menger
BrandingText "Menger ${VERSION}"
OutFile "${OUTPUT}"
InstallDir "$LOCALAPPDATA\Programs\Menger"

!define ENTRY "Software\Microsoft\Windows\CurrentVersion\Uninstall\Menger"
!define CLASSES "Software\Classes"
InstallDirRegKey HKCU "${ENTRY}" InstallLocation

!include MUI2.nsh
!define MUI_ICON menger.ico
!define MUI_UNICON menger.ico
!define MUI_FINISHPAGE_RUN "$INSTDIR\Menger.exe"
!define MUI_FINISHPAGE_TEXT "Menger is in the Start menu. In a terminal that you open from now on, the command is menger."
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English

!macro Refuse sentence
  MessageBox MB_ICONSTOP "${sentence}" /SD IDOK
  SetErrorLevel 2
  Abort "${sentence}"
!macroend

!macro Step words
  nsExec::Exec '"$INSTDIR\runtime\steps.exe" ${words}'
  Pop $0
!macroend

; Whatever the user has saved beside the program or among its examples stays.
!macro RemoveFiles
  ${If} ${FileExists} "$INSTDIR\runtime\bin\server\jvm.dll"
    ClearErrors
    Delete "$INSTDIR\runtime\bin\server\jvm.dll"
    ${If} ${Errors}
      !insertmacro Refuse "Menger is running. Close it, and try again."
    ${EndIf}
  ${EndIf}
  !insertmacro Step remove
  RMDir /r "$INSTDIR\configuration"
  RMDir /r "$INSTDIR\features"
  RMDir /r "$INSTDIR\p2"
  RMDir /r "$INSTDIR\plugins"
  RMDir /r "$INSTDIR\runtime"
  !include "${REMOVALS}"
!macroend

!macro TellWindows
  System::Call 'shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)' ; SHCNE_ASSOCCHANGED
  SendMessage ${HWND_BROADCAST} ${WM_SETTINGCHANGE} 0 "STR:Environment" /TIMEOUT=2000
!macroend

Section
  ${If} ${FileExists} "$INSTDIR\Uninstall Menger.exe"
    !insertmacro RemoveFiles
  ${ElseIf} ${FileExists} "$INSTDIR\configuration"
  ${OrIf} ${FileExists} "$INSTDIR\features"
  ${OrIf} ${FileExists} "$INSTDIR\p2"
  ${OrIf} ${FileExists} "$INSTDIR\plugins"
  ${OrIf} ${FileExists} "$INSTDIR\runtime"
    !insertmacro Refuse "$INSTDIR holds another program. Choose another folder."
  ${EndIf}

  SetOutPath "$INSTDIR"
  WriteUninstaller "$INSTDIR\Uninstall Menger.exe"
  File /r "${STAGE}/*"

  ; Without these archives Menger only starts more slowly, so a failure is no reason to stop.
  DetailPrint "Preparing a quick start"
  InitPluginsDir
  CreateDirectory "$PLUGINSDIR\rehearsal"
  !insertmacro Step java
  !insertmacro Step 'commands "$PLUGINSDIR\rehearsal"'
  !insertmacro Step add

  ; The shortcut starts in the folder that is current here.
  SetOutPath "$DOCUMENTS"
  CreateShortcut "$SMPROGRAMS\Menger.lnk" "$INSTDIR\Menger.exe"
  WriteRegStr HKCU "${CLASSES}\.menger" "" Menger.Project
  WriteRegStr HKCU "${CLASSES}\Menger.Project" "" "Menger project"
  WriteRegStr HKCU "${CLASSES}\Menger.Project\DefaultIcon" "" "$INSTDIR\Menger.exe,0"
  WriteRegStr HKCU "${CLASSES}\Menger.Project\shell\open\command" "" '"$INSTDIR\Menger.exe" "%1"'
  WriteRegStr HKCU "${ENTRY}" DisplayName Menger
  WriteRegStr HKCU "${ENTRY}" DisplayVersion "${VERSION}"
  WriteRegStr HKCU "${ENTRY}" DisplayIcon "$INSTDIR\Menger.exe"
  WriteRegStr HKCU "${ENTRY}" Publisher "The Menger developers"
  WriteRegStr HKCU "${ENTRY}" InstallLocation "$INSTDIR"
  WriteRegStr HKCU "${ENTRY}" UninstallString '"$INSTDIR\Uninstall Menger.exe"'
  WriteRegStr HKCU "${ENTRY}" QuietUninstallString '"$INSTDIR\Uninstall Menger.exe" /S'
  WriteRegDWORD HKCU "${ENTRY}" EstimatedSize ${SIZE}
  WriteRegDWORD HKCU "${ENTRY}" NoModify 1
  WriteRegDWORD HKCU "${ENTRY}" NoRepair 1
  !insertmacro TellWindows
SectionEnd

Section Uninstall
  !insertmacro RemoveFiles
  Delete "$SMPROGRAMS\Menger.lnk"
  DeleteRegKey HKCU "${CLASSES}\.menger"
  DeleteRegKey HKCU "${CLASSES}\Menger.Project"
  DeleteRegKey HKCU "${ENTRY}"
  Delete "$INSTDIR\Uninstall Menger.exe"
  RMDir "$INSTDIR"
  !insertmacro TellWindows
SectionEnd
