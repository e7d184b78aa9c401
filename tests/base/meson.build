codec_suites += {
  'input': files('input.c'),
  'messages': files('messages.c'),
  'settings': files('settings.c'),
}
