"""Web pages: one offline file each, made of the files in `assets/web/` and of data from here."""
