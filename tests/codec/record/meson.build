codec_suites += {'reader': files('reader.c')}
script_suites += {
  'record-containers': files('containers.py'),
  'record-damage': files('damage.py'),
  'record-text': files('record_text.py'),
  'record-files': files('real_files.py'),
}
