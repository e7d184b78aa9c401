codec_suites += {'filing': files('filing.c')}
