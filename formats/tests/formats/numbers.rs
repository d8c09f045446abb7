//! Numbers as text.

use bezout::{BigInt, BigRational};
use bezout_formats::{Decimals, ErrorCode, parse_exact};

#[test]
fn strings_are_exact() {
    let cases = [
        ("0.1", 1, 10),
        ("-1/3", -1, 3),
        (" 2 / -4 ", -1, 2),
        ("+.5e1", 5, 1),
        ("5.", 5, 1),
        ("12.5E-3", 1, 80),
        ("0x1.8p-3", 3, 16),
        ("-0XAP+1", -20, 1),
        ("0x1e", 30, 1),
        ("-0", 0, 1),
    ];
    for (text, p, q) in cases {
        assert_eq!(parse_exact::<BigRational>(text).unwrap(), BigRational::new(p.into(), q.into()), "{text}");
    }
    let tiny = BigRational::new(1.into(), BigInt::from(10).pow(400));
    assert_eq!(parse_exact::<BigRational>("1e-400").unwrap(), tiny);
    assert_eq!(parse_exact::<f64>("0x1p-1074").unwrap(), f64::from_bits(1));
}

#[test]
fn other_text_is_not_a_number() {
    for text in [
        "", ".", "-", "1e", "e1", "1_0", "--1", "1.-2", "1/0", "1/2/3", "1.5/2", "0x", "x1", "inf", "NaN", "1,5", "１",
        "éx",
    ] {
        assert_eq!(parse_exact::<BigRational>(text).unwrap_err().code(), ErrorCode::Syntax, "{text}");
        assert_eq!(Decimals::Nearest.parse::<f64>(text).unwrap_err().code(), ErrorCode::Syntax, "{text}");
    }
}

#[test]
fn limits_are_sharp() {
    let digits = |count| "1".repeat(count);
    for (most, past) in [
        ("1e2000", "1e2001"),
        ("1e-2000", "1e-99999999999999999999"),
        ("0x1p8000", "0x1p8001"),
        (&digits(2000), &digits(2001)),
    ] {
        assert!(parse_exact::<BigRational>(most).is_ok());
        assert_eq!(parse_exact::<BigRational>(past).unwrap_err().code(), ErrorCode::Limit);
    }
    assert_eq!(Decimals::Nearest.parse::<f64>("1e309").unwrap_err().code(), ErrorCode::Limit);
}

#[test]
fn no_scalar_rounds() {
    assert_eq!(parse_exact::<f64>("0.1").unwrap_err().code(), ErrorCode::ScalarTooNarrow);
    assert_eq!(parse_exact::<f64>("9007199254740993").unwrap_err().code(), ErrorCode::ScalarTooNarrow);
    // Unquoted, the same digits mean the nearest f64, whatever the scalar.
    assert_eq!(Decimals::Nearest.parse::<BigRational>("9007199254740993").unwrap(), BigInt::from(1_u64 << 53).into());
}
