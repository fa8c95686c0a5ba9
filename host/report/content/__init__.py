"""What the report says, chapter by chapter, as blocks that know nothing of pages."""
