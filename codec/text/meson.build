codec_sources += files('controls.c', 'text.c', 'views.c')
