codec_suites += {'text-model': files('model.c'), 'text-views': files('views.c')}
