"""Files that are saved over one another. Each edition is settled once, when it arrives, so a build reads each row once."""
