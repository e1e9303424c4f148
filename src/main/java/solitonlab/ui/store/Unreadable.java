package solitonlab.ui.store;

import solitonlab.text.Message;

/** A stored text that is damaged, or of a later release. It stays until its owner deletes it. */
public record Unreadable(String key, String text, Message reason) {}
