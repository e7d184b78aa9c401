codec_suites += {'proof-align': files('align.c')}
script_suites += {
  'proof-one-file': files('one_file.py'),
  'proof-conversions': files('conversions.py'),
  'proof-sown': files('sown.py'),
}
