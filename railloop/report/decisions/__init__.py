"""What a dispatcher did differently from first come, first served, and who gained and lost."""
