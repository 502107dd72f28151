//! The ways in which a DXF file is saved or damaged.

use ellipse_drawing::{DrawingError, Position};

use super::*;

const TAGS: &str = "0 SECTION 2 ENTITIES 0 LWPOLYLINE 5 A 90 2 70 0 10 0.5 20 1 42 1 10 2.5 20 1 \
                    290 1 160 7 310 xyz 1001 APP 1040 9 1071 3 0 CIRCLE 40 3 0 ENDSEC 0 EOF";
const SHAPES: [&str; 2] = [
    "center:[1.5,1],radius:1,from:[-1,0],to:[1,0]",
    "center:[0,0],radius:3",
];

fn binary(wide_codes: bool) -> Vec<u8> {
    let mut bytes = b"AutoCAD Binary DXF\r\n\x1a\0".to_vec();
    let words: Vec<_> = TAGS.split_whitespace().collect();
    for &[code, value] in words.as_chunks().0 {
        let code: i16 = code.parse().unwrap();
        match (wide_codes, u8::try_from(code)) {
            (true, _) => bytes.extend(code.to_le_bytes()),
            (false, Ok(code)) => bytes.push(code),
            (false, Err(_)) => bytes.extend([255].into_iter().chain(code.to_le_bytes())),
        }
        match code {
            10..=59 | 1040 => bytes.extend(value.parse::<f64>().unwrap().to_le_bytes()),
            70 => bytes.extend(value.parse::<i16>().unwrap().to_le_bytes()),
            90 | 1071 => bytes.extend(value.parse::<i32>().unwrap().to_le_bytes()),
            160 => bytes.extend(value.parse::<i64>().unwrap().to_le_bytes()),
            290 => bytes.push(value.parse().unwrap()),
            310 => bytes.extend([3].into_iter().chain(value.bytes())),
            _ => bytes.extend(value.bytes().chain([0])),
        }
    }
    bytes
}

#[test]
fn every_way_of_saving_gives_the_same_curves() {
    let text = dxf_text(TAGS);
    let utf16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    let foreign =
        "0\nCIRCLE\n102\n{APP\n40\n8\n102\n}\n999\n0\n40\n3\n101\nEmbedded Object\n10\n9\n";
    let files: [Vec<u8>; 13] = [
        text.replace('\n', "\r\n").into(),
        text.replace('\n', "\r").into(),
        text.replace('\n', "\r\r\n").into(),
        text.replace('\n', " \n  ").into(),
        text.replace("CIRCLE", "circle").into(),
        text.replace("0\nEOF\n", "\x1a").into(),
        text.replace("0\nCIRCLE\n40\n3\n", foreign).into(),
        format!("\u{feff}\n999\nmade by hand\n{text}\0\0junk").into(),
        text.trim_end().into(),
        utf16(&format!("\u{feff}{text}"), u16::to_le_bytes),
        utf16(&text, u16::to_be_bytes),
        binary(false),
        binary(true),
    ];
    for (index, file) in files.iter().enumerate() {
        assert_eq!(
            shapes(&Drawing::read(file).unwrap()),
            SHAPES,
            "file {index}"
        );
    }
}

#[test]
fn names_are_read_in_the_declared_code_page() {
    let cases: [(&str, &str, &[u8], &str); 9] = [
        ("AC1015", "ANSI_1251", b"\xce\xf1\xfc", "Ось"),
        ("AC1015", "ansi_1250", b"\xa3uk", "Łuk"),
        ("AC1012", "dos850", b"Ma\xe1", "Maß"),
        ("AC1009", "DOS866", b"\x8e\xe1\xec", "Ось"),
        ("AC1018", "ANSI_932", b"\x95\x5c", "表"),
        ("AC1015", "iso8859-2", b"\xa3uk", "Łuk"),
        ("AC1015", "ANSI_1252", br"\U+041Ea\M+1955C\x", r"Оa表\x"),
        ("AC1015", "ANSI_1252", "Maß".as_bytes(), "Maß"),
        ("AC1027", "ANSI_932", "Ось".as_bytes(), "Ось"),
    ];
    for (version, page, bytes, name) in cases {
        let header = dxf_text(&format!(
            "0 SECTION 2 HEADER 9 $ACADVER 1 {version} 9 $DWGCODEPAGE 3 {page} 0 ENDSEC"
        ));
        let text = header + &dxf_file("0 BLOCK 2 @ 0 CIRCLE 8 @ 40 1 0 ENDBLK", "0 INSERT 2 @");
        let file = text
            .split('@')
            .map(str::as_bytes)
            .collect::<Vec<_>>()
            .join(bytes);
        let drawing = Drawing::read(&file).unwrap();
        assert_eq!(drawing.curves()[0].layer(), Some(name), "{page}");
    }
}

#[test]
fn a_file_cut_anywhere_names_its_last_line() {
    let text = dxf_text(TAGS);
    for cut in 1..text.find("ENDSEC").unwrap() + "ENDSE".len() {
        let line = Position::Line(text[..cut].lines().count());
        let error = Drawing::read(&text.as_bytes()[..cut]).unwrap_err();
        assert_eq!(error, DrawingError::Truncated(line), "cut at {cut}");
    }
    let bytes = binary(true);
    for cut in 22..bytes.len() - 6 {
        let error = Drawing::read(&bytes[..cut]).unwrap_err();
        assert_eq!(error, DrawingError::Truncated(Position::Byte(cut)));
    }
}

#[test]
fn faults_name_their_line_and_cause() {
    let with_radius = |radius| refusal(dxf_file("", &format!("0 CIRCLE 40 {radius}")));
    assert_eq!(
        with_radius("1,5"),
        "line 14: group 40 needs a finite number, not \"1,5\""
    );
    assert!(with_radius("nan").starts_with("line 14: group 40"));
    assert_eq!(
        with_radius("1 2"),
        "line 17: expected a DXF group code, not \"ENDSEC\""
    );
    assert!(refusal("0\n1\n2\n3\n").contains("starts with group 0 and SECTION"));
    assert!(refusal("AC1032\0\0").contains("DWG"));
    assert!(refusal(b"\x1f\x8b\x08").contains("gzip"));
    assert_eq!(refusal("\n"), "the file is empty");
    assert_eq!(refusal("hello"), "neither a DXF nor an SVG file");
}
