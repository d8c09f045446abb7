//! Users' text, made fit for a message on a terminal.

/// At most `length` characters of `text` on one line, with nothing in them that a terminal obeys.
pub fn excerpt(text: &str, length: usize) -> String {
    let mut shown = String::new();
    let mut characters = text.chars();
    for c in characters.by_ref().take(length) {
        let reorders_text = matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
        if c.is_control() || reorders_text {
            shown.extend(c.escape_default());
        } else {
            shown.push(c);
        }
    }
    if characters.next().is_some() {
        shown.push('…');
    }
    shown
}

/// The start of `text` in backquotes, without its layout, for a message.
pub fn quote(text: &str) -> String {
    const LENGTH: usize = 40;
    let words: Vec<_> = text.split_ascii_whitespace().take(LENGTH).collect();
    format!("`{}`", excerpt(&words.join(" "), LENGTH))
}

/// `1 edge`, `2 edges`.
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
