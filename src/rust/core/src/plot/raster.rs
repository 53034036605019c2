//! Paints many translucent curves or dots into one image.
//!
//! Graphics libraries blend in eight bits, in which a faint line leaves no trace or the wrong hue,
//! and they set up anew for every line. Here each band of rows blends in floats, in the cache.

use crate::layout::{Bounds, Point};
use crate::runtime::prelude::*;
use crate::{Job, Result};
use rayon::prelude::*;
use std::ops::Range;

const BAND_ROWS: usize = 32;

/// A cubic Bézier curve, in pixels from the top left corner.
#[derive(Debug, Clone, Copy)]
pub struct Stroke {
    pub points: [Point<2>; 4],
    /// At the start and at the end.
    pub widths: [f64; 2],
    /// Red, green, blue and opacity, from zero to one.
    pub color: [f32; 4],
}

impl Stroke {
    fn at(&self, t: f64) -> Point<2> {
        let ([a, b, c, d], s) = (self.points, 1.0 - t);
        a * (s * s * s) + b * (3.0 * s * s * t) + c * (3.0 * s * t * t) + d * (t * t * t)
    }

    /// Enough straight pieces to stay within a quarter of a pixel.
    fn pieces(&self) -> usize {
        let [a, b, c, d] = self.points;
        let bend = (a - b * 2.0 + c).length().max((b - c * 2.0 + d).length());
        let least = if self.widths[0] == self.widths[1] { 1 } else { 8 };
        ((3.0 * bend).sqrt().ceil() as usize).clamp(least, 64)
    }
}

/// A filled circle with a frame.
#[derive(Debug, Clone, Copy)]
pub struct Dot {
    pub center: Point<2>,
    pub radius: f64,
    pub frame_width: f64,
    pub fill: [f32; 4],
    pub frame: [f32; 4],
}

/// Something that can be painted into an image.
pub trait Paintable: Sync {
    /// The top and the bottom.
    fn extent(&self) -> (f64, f64);
    /// Paints the part that lies in the band.
    fn paint_on(&self, band: &mut Band);
}

impl Paintable for Stroke {
    fn extent(&self) -> (f64, f64) {
        let (bounds, reach) = (Bounds::of(self.points), self.widths[0].max(self.widths[1]) + 1.0);
        (bounds.low[1] - reach, bounds.high[1] + reach)
    }

    fn paint_on(&self, band: &mut Band) {
        let (pieces, mut from) = (self.pieces(), self.points[0]);
        for piece in 1..=pieces {
            let (to, fraction) =
                (self.at(piece as f64 / pieces as f64), (piece as f64 - 0.5) / pieces as f64);
            band.line(
                from,
                to,
                self.widths[0] * (1.0 - fraction) + self.widths[1] * fraction,
                self.color,
            );
            from = to;
        }
    }
}

impl Paintable for Dot {
    fn extent(&self) -> (f64, f64) {
        let reach = self.radius + self.frame_width + 1.0;
        (self.center[1] - reach, self.center[1] + reach)
    }

    fn paint_on(&self, band: &mut Band) {
        let (top, bottom) = self.extent();
        let reach = (bottom - top) / 2.0;
        let columns = (self.center[0] - reach) as usize
            ..band.width.min((self.center[0] + reach) as usize + 1);
        for row in band.rows.start.max(top as usize)..band.rows.end.min(bottom as usize + 1) {
            for column in columns.clone() {
                let distance =
                    (Point([column as f64 + 0.5, row as f64 + 0.5]) - self.center).length();
                let within = |radius: f64| {
                    (radius + 0.5 - distance).clamp(0.0, (2.0 * radius).clamp(0.0, 1.0))
                };
                let rim = within(self.radius + self.frame_width / 2.0)
                    - within(self.radius - self.frame_width / 2.0);
                let pixel = &mut band.colors[(row - band.rows.start) * band.width + column];
                blend(pixel, self.fill, within(self.radius));
                blend(pixel, self.frame, rim);
            }
        }
    }
}

#[inline]
fn blend(pixel: &mut [f32; 4], color: [f32; 4], cover: f64) {
    let (paint, opacity) = ([color[0], color[1], color[2], 1.0], color[3] * cover as f32);
    (0..4).for_each(|part| pixel[part] += (paint[part] - pixel[part]) * opacity);
}

/// Paints the items in turn into `pixels`, which holds rows of `width`, with red in the lowest byte
/// and opacity in the highest.
///
/// The time is that of the pixels painted, plus a test of each item for each 32 rows.
///
/// # Panics
/// If `width` is zero.
pub fn paint<T: Paintable>(items: &[T], width: usize, pixels: &mut [i32], job: &Job) -> Result<()> {
    let extents: Vec<_> = items.iter().map(T::extent).collect_vec(job)?;
    job.begin(pixels.len());
    pixels.par_chunks_mut(BAND_ROWS * width).enumerate().try_for_each(|(number, pixels)| {
        let rows = number * BAND_ROWS..number * BAND_ROWS + pixels.len() / width;
        let (top, bottom) = (rows.start as f64, rows.end as f64);
        let mut band = Band { colors: memory::zeroed(pixels.len(), job)?, width, rows };
        for (item, extent) in items.iter().zip(&extents) {
            if extent.1 >= top && extent.0 <= bottom {
                job.check()?;
                item.paint_on(&mut band);
            }
        }
        for (pixel, [red, green, blue, opacity]) in pixels.iter_mut().zip(band.colors) {
            let plain = [red, green, blue].map(|part| part / opacity.max(1e-9));
            let bytes =
                [plain[0], plain[1], plain[2], opacity].map(|part| (255.0 * part + 0.5) as u8);
            *pixel = i32::from_le_bytes(bytes);
        }
        job.advance(pixels.len())
    })
}

/// Some rows of an image, which one thread paints.
pub struct Band {
    /// Multiplied by their opacity.
    colors: Vec<[f32; 4]>,
    width: usize,
    rows: Range<usize>,
}

impl Band {
    /// Steps along the line's longer axis, and covers each pixel across it by its fraction.
    fn line(&mut self, from: Point<2>, to: Point<2>, thickness: f64, color: [f32; 4]) {
        let long = usize::from((to[1] - from[1]).abs() > (to[0] - from[0]).abs());
        let (short, (from, to)) =
            (1 - long, if from[long] < to[long] { (from, to) } else { (to, from) });
        let slope = (to[short] - from[short]) / (to[long] - from[long]).max(1e-12);
        let half = thickness * (1.0 + slope * slope).sqrt() / 2.0;
        let limits = [(0.0, self.width as f64), (self.rows.start as f64, self.rows.end as f64)];
        let (least, most) = limits[short];
        let mut span = (from[long].max(limits[long].0), to[long].min(limits[long].1));
        if slope.abs() > 1e-9 {
            let [a, b] =
                [least - half, most + half].map(|side| from[long] + (side - from[short]) / slope);
            span = (span.0.max(a.min(b)), span.1.min(a.max(b)));
        }
        let (strides, first) = ([1, self.width], self.rows.start * self.width);
        for along in (span.0 + 0.5) as usize..(span.1 + 0.5) as usize {
            let middle = from[short] + slope * (along as f64 + 0.5 - from[long]);
            let (mut low, high) = ((middle - half).max(least), (middle + half).min(most));
            let mut across = low as u32;
            while low < high {
                let next = f64::from(across + 1).min(high);
                let at = along * strides[long] + across as usize * strides[short] - first;
                blend(&mut self.colors[at], color, next - low);
                (low, across) = (next, across + 1);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn painted(items: &[impl Paintable]) -> Vec<[u8; 4]> {
        let mut pixels = vec![0; 100 * 100];
        paint(items, 100, &mut pixels, &Job::default()).unwrap();
        pixels.into_iter().map(i32::to_le_bytes).collect()
    }

    fn straight(from: [f64; 2], to: [f64; 2], opacity: f32) -> Stroke {
        let points =
            [0.0, 1.0, 2.0, 3.0].map(|t| Point(from) + (Point(to) - Point(from)) * (t / 3.0));
        Stroke { points, widths: [2.0; 2], color: [1.0, 0.0, 0.2, opacity] }
    }

    #[test]
    fn ink_equals_length_times_width_within_the_image() {
        let lines = [
            ([10.0, 10.0], [90.0, 70.0], 100.0),
            ([70.0, 90.0], [10.0, 10.0], 100.0),
            ([-500.0, 32.0], [500.0, 32.0], 100.0),
            ([-50.0, -20.0], [150.0, -10.0], 0.0),
        ];
        for (from, to, length) in lines {
            let ink: f64 =
                painted(&[straight(from, to, 1.0)]).iter().map(|p| f64::from(p[3]) / 255.0).sum();
            assert!((ink - 2.0 * length).abs() < 1.0, "{ink}");
        }
    }

    #[test]
    fn a_dot_covers_its_area() {
        let dot = Dot {
            center: Point([0.0, 30.0]),
            radius: 9.0,
            frame_width: 2.0,
            fill: [1.0; 4],
            frame: [0.0, 0.0, 0.0, 1.0],
        };
        let pixels = painted(&[dot]);
        let ink: f64 = pixels.iter().map(|pixel| f64::from(pixel[3]) / 255.0).sum();
        assert!((ink - std::f64::consts::PI * 50.0).abs() < 1.0, "{ink}");
        assert_eq!([pixels[3002], pixels[3008]], [[255; 4], [0, 0, 0, 255]]);
    }

    #[test]
    fn faint_lines_add_up_and_keep_their_hue() {
        let pixels = painted(&[straight([0.0, 50.0], [100.0, 50.0], 0.001); 1000]);
        let opacity = (255.0 * (1.0 - 0.999f64.powi(1000))).round() as u8;
        assert_eq!(pixels[50 * 100 + 7], [255, 0, 51, opacity]);
    }
}
