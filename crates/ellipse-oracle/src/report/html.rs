//! The report as one web page, with no script and nothing to fetch.

use std::fmt::{self, Display, Formatter};

use super::picture::Picture;
use super::{BINS, FamilyReport, Report, bin_label};
use crate::Finding;

impl Report {
    /// A self-contained page with the table, error histograms and a picture of each worst case.
    pub fn to_html(&self) -> String {
        fmt::from_fn(|f| self.write_page(f)).to_string()
    }

    fn write_page(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let (subject, style) = (escaped(&self.subject), include_str!("style.css"));
        let (count, seed) = (self.settings.count, self.settings.seed);
        writeln!(
            f,
            "<!doctype html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n\
             <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
             <title>Grade of {subject}</title>\n<style>\n{style}</style>\n\
             <h1>Grade of <code>{subject}</code></h1>\n\
             <p>{count} cases of each family from seed {seed}, against exact answers.</p>"
        )?;
        for remark in self.remarks() {
            writeln!(f, "<p>{}</p>", escaped(&remark))?;
        }
        write_table(f, &self.table())?;
        writeln!(
            f,
            "<h2>All families</h2>\n<p>Histograms count the answers that have the right number of \
             points, by the error of their worst point. Pictures show shapes <b class=\"a\">a</b> \
             and <b class=\"b\">b</b>, <b class=\"want\">○ true points</b> and \
             <b class=\"got\">× the subject's</b>, which stop at the frame if they lie beyond it. \
             Solids are seen along z.</p>"
        )?;
        let all = self.families.iter().map(FamilyReport::histogram);
        write_histogram(
            f,
            all.fold([0; BINS], |sum, bins| {
                std::array::from_fn(|i| sum[i] + bins[i])
            }),
        )?;
        self.graded()
            .try_for_each(|family| write_family(f, family))?;
        writeln!(f, "</html>")
    }
}

fn escaped(text: &str) -> impl Display {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
}

fn write_table(f: &mut Formatter<'_>, table: &[Vec<String>]) -> fmt::Result {
    writeln!(f, "<div class=\"scroll\"><table>")?;
    for (index, row) in table.iter().enumerate() {
        write!(f, "<tr>")?;
        for (column, cell) in row.iter().enumerate() {
            match (index, column, cell.as_str()) {
                (0, ..) => write!(f, "<th>{}</th>", cell.replace('_', " ")),
                (_, 0, _) => write!(f, "<td><a href=\"#{cell}\">{cell}</a></td>"),
                (.., "0" | "-") => write!(f, "<td class=\"zero\">{cell}</td>"),
                _ => write!(f, "<td>{cell}</td>"),
            }?;
        }
        writeln!(f, "</tr>")?;
    }
    writeln!(f, "</table></div>")
}

fn write_histogram(f: &mut Formatter<'_>, bins: [usize; BINS]) -> fmt::Result {
    const STEP: usize = 52;
    const FLOOR: usize = 90;
    let Some(tallest) = bins.into_iter().max().filter(|&count| count > 0) else {
        return Ok(());
    };
    let width = BINS * STEP;
    writeln!(
        f,
        "<svg class=\"histogram\" viewBox=\"0 0 {width} 110\" role=\"img\" aria-label=\"Error histogram\">\
         <line x2=\"{width}\" y1=\"{FLOOR}\" y2=\"{FLOOR}\"/>"
    )?;
    for (bin, count) in bins.into_iter().enumerate() {
        let (middle, height) = (bin * STEP + STEP / 2, (72 * count).div_ceil(tallest));
        let (left, top) = (middle - 20, FLOOR - height);
        writeln!(
            f,
            "<text x=\"{middle}\" y=\"105\">{}</text>",
            escaped(&bin_label(bin))
        )?;
        if count > 0 {
            writeln!(
                f,
                "<rect x=\"{left}\" y=\"{top}\" width=\"40\" height=\"{height}\"/>"
            )?;
            writeln!(f, "<text x=\"{middle}\" y=\"{}\">{count}</text>", top - 4)?;
        }
    }
    writeln!(f, "</svg>")
}

fn write_family(f: &mut Formatter<'_>, report: &FamilyReport) -> fmt::Result {
    let (family, failures, cases) = (report.family, report.failures(), report.cases);
    writeln!(f, "<h2 id=\"{family}\">{family}</h2>")?;
    writeln!(
        f,
        "<p>{} {failures} of {cases} failed.</p>",
        family.description()
    )?;
    write_histogram(f, report.histogram())?;
    if let Some(worst) = report.worst() {
        write_finding(f, "Worst case", worst)?;
        if let Some(smallest) = report
            .smallest_failure()
            .filter(|smallest| smallest.case() != worst.case())
        {
            write_finding(f, "Shrunk", smallest)?;
        }
    }
    Ok(())
}

fn write_finding(f: &mut Formatter<'_>, title: &str, finding: &Finding) -> fmt::Result {
    let (picture, summary) = (Picture(finding), finding.summary());
    writeln!(
        f,
        "<div class=\"finding\">{picture}<div><h3>{title}: {}</h3><dl>",
        escaped(&summary)
    )?;
    for (label, text) in finding.details() {
        writeln!(f, "<dt>{label}</dt><dd>{}</dd>", escaped(&text))?;
    }
    writeln!(f, "</dl></div></div>")
}
