//! Style sheets in SVG.

use bezout::Shape;
use bezout_formats::{Drawing, read};

fn drawing(sheet: &str) -> Drawing {
    let shapes = r#"<g class="row"><rect id="a" class="x" width="1" height="1"/><circle id="b" r="1" data-k="en-GB"/>
        <rect id="c" class="x y:z" width="1" height="1"/></g><rect id="d" width="1" height="1"/>"#;
    read(format!("<svg><style><![CDATA[{sheet}]]></style>{shapes}</svg>")).unwrap()
}

fn shown(sheet: &str) -> String {
    drawing(sheet).features.into_iter().filter_map(|feature| feature.name).collect()
}

#[test]
fn selectors_match_as_specified() {
    for (selector, left) in [
        ("rect:not(.x)", "abc"),
        (r"rect:not(#a, .y\:z)", "abc"),
        (":is(circle, #d)", "ac"),
        ("g > :nth-child(odd)", "bd"),
        (".row :nth-last-child(-n + 2)", "ad"),
        ("g rect:last-of-type", "abd"),
        ("circle:only-of-type", "acd"),
        ("#a ~ rect", "abd"),
        (".row>#a+*", "acd"),
        (":root > rect", "abc"),
        ("[data-k|=en]", "acd"),
        ("[data-k$='gb' i]", "acd"),
        ("rect:hover, circle::before, #d", "abc"),
    ] {
        assert_eq!(shown(&format!("{selector} {{ display: none }}")), left, "{selector}");
    }
}

#[test]
fn an_error_costs_only_its_own_declaration_or_rule() {
    for sheet in [
        "#a { font: 12px/1.2 'A;}'; display: none }",
        "#a { --x: {a;b}; filter: drop-shadow(0 0 2px rgba(0,0,0,.5)); *zoom: 1; DISPLAY /**/ : NONE /**/ }",
        "#a { display: none; display: sideways }",
        "#b, :sideways { display: none } #a, :has(none) { display: none }",
        "@font-face { src: url(data:a;b) } @import 'x.css'; <!-- %% { display: none } #a { display: none } -->",
        "@media print { #b { display: none } } @media screen { #a { display: none",
        "rect#a { display: inline } #a { display: none ! important }",
        ":root { --d: none } #a { display: var(--e, var(--d)) } #b { --l: var(--l); display: var(--l) }",
        "#a { display: none } :where(#a).x { display: inline }",
    ] {
        assert_eq!(shown(sheet), "bcd", "{sheet}");
    }
}

#[test]
fn what_cannot_be_applied_gets_a_note() {
    for (sheet, cause) in [
        ("g:has(rect) { display: none }", ":has(rect)"),
        ("@media (min-width: 9px) { rect { display: none } }", "min-width"),
        ("@import url(other.css);", "other.css"),
        ("g { rect { display: none } }", "`rect`"),
        ("#a { transform: translate(calc(1px + 2px)) }", "calc"),
    ] {
        assert!(drawing(sheet).notes[0].contains(cause) && shown(sheet) == "abcd", "{sheet}");
    }
    assert!(drawing("g:has(rect) { color: red } @media (min-width: 9px) { g { color: red } }").notes.is_empty());
}

#[test]
fn lengths_follow_the_cascade() {
    for (root, style, x, expected) in [
        ("font-size='4'", "font-size:9px", "2rem", 8.0),
        ("style='font-size:2rem'", "", "1rem", 32.0),
        ("style='font:italic 700 10px/1.2 serif'", "font-size:150%", "1em", 15.0),
        ("", "scale:2;translate:1px 0;transform:translate(3px)", "1", 9.0),
    ] {
        let drawing = read(format!("<svg {root}><line style='{style}' x1='{x}' y2='1'/></svg>")).unwrap();
        assert_eq!(drawing.edges[0].start().unwrap().point().x, expected, "{root} {style}");
    }
}
