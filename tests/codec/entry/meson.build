codec_suites += {'entry': files('entry.c')}
script_suites += {'entry-wording': files('wording.py')}
