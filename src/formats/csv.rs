//! CSV whose cells stay text in a spreadsheet.

/// One record with its line end.
pub(crate) fn row<S: AsRef<str>>(cells: impl IntoIterator<Item = S>) -> String {
    // A spreadsheet would run such a cell as a formula; the apostrophe is its mark for plain text.
    let as_text = |cell: S| match cell.as_ref() {
        cell if cell.starts_with(['=', '+', '-', '@', '\t', '\r']) => format!("'{cell}"),
        cell => cell.to_owned(),
    };
    let mut writer = csv::Writer::from_writer(Vec::new());
    writer
        .write_record(cells.into_iter().map(as_text))
        .expect("writing to memory cannot fail");
    String::from_utf8_lossy(&writer.into_inner().unwrap_or_default()).into_owned()
}
