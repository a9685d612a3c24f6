- id: itex-lint
  name: itex lint
  description: Checks the whole iTex project of each changed source, image, font, sound or itex.json, and of each deleted file.
  language: dotnet
  entry: itex lint --git-deleted
  files: (?i)(\.(mnu|bmp|jpe?g|png|fnt|wav)|(^|/)itex(-module)?\.json)$
  # pre-commit passes no deleted file, and would skip a commit that only deletes.
  always_run: true
  # One process sees every changed file, so each project is checked once.
  require_serial: true

- id: itex-format
  name: itex format
  description: Formats the changed iTex sources.
  language: dotnet
  entry: itex format
  files: (?i)\.mnu$
  require_serial: true
