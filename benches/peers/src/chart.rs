//! Line charts on logarithmic axes.

use std::error::Error;
use std::path::Path;

use plotters::prelude::*;

use crate::page::count;

/// A name, and a value at each of some numbers of digits.
pub type Line<'a> = (&'a str, Vec<(usize, f64)>);

/// Told apart with any colour vision. The first line is ours, and is drawn thicker.
const COLOURS: [RGBColor; 7] = [
    RGBColor(213, 94, 0),
    RGBColor(0, 0, 0),
    RGBColor(0, 114, 178),
    RGBColor(0, 158, 115),
    RGBColor(204, 121, 167),
    RGBColor(230, 159, 0),
    RGBColor(86, 180, 233),
];

pub fn draw(
    path: &Path,
    title: &str,
    y_name: &str,
    y_ticks: &[f64],
    lines: &[Line],
) -> Result<(), Box<dyn Error>> {
    let sizes = || lines.iter().flat_map(|(_, points)| points).map(|&(digits, _)| digits as f64);
    let (left, right) = (sizes().fold(f64::MAX, f64::min), sizes().fold(0.0, f64::max));
    let x_ticks =
        (0..10).map(|power| 10f64.powi(power)).filter(|tick| (left..=right).contains(tick));
    let (bottom, top) = (y_ticks[0], y_ticks[y_ticks.len() - 1]);

    let canvas = SVGBackend::new(path, (900, 500)).into_drawing_area();
    canvas.fill(&WHITE)?;
    let mut chart = ChartBuilder::on(&canvas)
        .caption(title, ("sans-serif", 24))
        .margin(12)
        .margin_right(50)
        .x_label_area_size(50)
        .y_label_area_size(60)
        .build_cartesian_2d(
            (left..right).log_scale().with_key_points(x_ticks.collect()),
            (bottom..top).log_scale().with_key_points(y_ticks.to_vec()),
        )?;
    chart
        .configure_mesh()
        .x_desc("digits per operand")
        .y_desc(y_name)
        .x_label_formatter(&|&digits| count(digits.round() as usize))
        .y_label_formatter(&|value| value.to_string())
        .label_style(("sans-serif", 17))
        .draw()?;
    for (i, (name, points)) in lines.iter().enumerate().rev() {
        let style = COLOURS[i].stroke_width(if i == 0 { 3 } else { 2 });
        let visible = points.iter().filter(|(_, value)| (bottom..=top).contains(value));
        chart
            .draw_series(LineSeries::new(
                visible.map(|&(digits, value)| (digits as f64, value)),
                style,
            ))?
            .label(*name)
            .legend(move |(x, y)| PathElement::new([(x, y), (x + 20, y)], style));
    }
    let mut legend = chart.configure_series_labels();
    legend.position(SeriesLabelPosition::LowerRight).label_font(("sans-serif", 17));
    legend.background_style(WHITE).border_style(BLACK).draw()?;
    Ok(canvas.present()?)
}
