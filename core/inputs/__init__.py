"""Users' files in, clean typed tables and arrays out. All forgiveness lives here."""
