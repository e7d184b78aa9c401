codec_sources += files()
