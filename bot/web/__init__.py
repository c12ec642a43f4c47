"""The same dialogue as a chat page, for those without Telegram."""
