"""Files and pages to rows, whatever their format, for `pfif import` and the spiders alike."""
