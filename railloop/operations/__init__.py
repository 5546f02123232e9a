"""The rules by which trains run, whichever simulator moves them: signalling, departures and driving."""
