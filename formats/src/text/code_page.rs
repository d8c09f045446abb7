//! The encodings from before Unicode, by the names that CAD and GIS files give them.

use encoding_rs::Encoding;

/// From a label, or a number such as `1252`, `ANSI_1252` or `88591`.
pub fn code_page(name: &str) -> Option<&'static Encoding> {
    let name = name.trim_matches(|c: char| !c.is_ascii_alphanumeric()).to_ascii_lowercase();
    let bare = ["ansi", "dos", "oem", "cp"].iter().find_map(|prefix| name.strip_prefix(prefix)).unwrap_or(&name);
    let label = match bare.trim_start_matches(['_', ' ', '-']) {
        "932" => "shift_jis".into(),
        "936" => "gbk".into(),
        "950" => "big5".into(),
        "866" => "ibm866".into(),
        "65001" => "utf-8".into(),
        number if number.starts_with("8859") => format!("iso-8859-{}", number[4..].trim_start_matches(['-', '_'])),
        number if number.parse::<u16>().is_ok() => format!("windows-{number}"),
        label => label.into(),
    };
    Encoding::for_label(label.as_bytes()).filter(|encoding| encoding.is_ascii_compatible())
}
