//! DXF, after Autodesk's DXF Reference: the sections of a file, read into groups.

mod code_page;
mod entities;
mod hatch;
mod plane;
mod record;
mod spline;
mod tags;

use std::collections::HashMap;

use ellipse_shape::LineKind;

pub(crate) use tags::BINARY_SENTINEL;

use crate::error::DrawingError;
use crate::name::Labels;
use crate::options::ReadOptions;
use crate::page::Page;
use crate::scene::{Group, Item, LayerState, Scene};
use code_page::CodePage;
use record::{Record, Records};

const MODEL_SPACE: usize = 0;
/// The flag of a block whose entities are in another file.
const EXTERNAL: i32 = 4;
/// The flag of a layer.
const FROZEN: i32 = 1;

/// Model space, followed by the blocks.
pub(crate) fn read(
    bytes: &[u8],
    is_unicode: bool,
    options: &ReadOptions,
) -> Result<Scene, DrawingError> {
    let mut scene = Scene::default();
    let mut reader = Reader {
        records: Records::new(bytes)?,
        code_page: CodePage::DEFAULT,
        labels: Labels::default(),
        groups: vec![Group::default()],
        blocks: HashMap::new(),
        hatches: options.hatches,
    };
    reader.groups[MODEL_SPACE].name = "*Model_Space".to_owned();
    for name in ["*MODEL_SPACE", "$MODEL_SPACE"] {
        reader.blocks.insert(name.to_owned(), MODEL_SPACE);
    }

    // Where entities go: nowhere outside the ENTITIES section and the blocks.
    let mut owner = None;
    let mut has_entities = false;
    loop {
        let record = reader.records.next()?;
        match record.kind.as_str() {
            "EOF" => break,
            // Some programs write no EOF.
            "ENDSEC" if has_entities && reader.records.is_at_end() => break,
            "ENDSEC" | "ENDBLK" => owner = None,
            "SECTION" => {
                let is = |name| record.tags.iter().any(|tag| tag.is(2, name));
                if is("HEADER") && !is_unicode {
                    reader.code_page = CodePage::of_header(&record);
                }
                if let Some(unit) = record.variable("$INSUNITS") {
                    scene.page = Page::of_dxf_unit(unit.number().unwrap_or_default() as usize);
                }
                owner = is("ENTITIES").then_some(MODEL_SPACE);
                has_entities |= owner.is_some();
            }
            "BLOCK" => owner = Some(reader.define_block(&record)?),
            "LAYER" if owner.is_none() => {
                let name = reader.code_page.decode(record.text(2).unwrap_or_default());
                let state = layer_state(&record).map(|state| (name.to_uppercase(), state));
                scene.hidden_layers.extend(state);
            }
            "SEQEND" => {}
            _ => owner.map_or(Ok(()), |owner| reader.entity(&record, owner))?,
        }
    }
    scene.groups = reader.groups;
    Ok(scene)
}

/// A layer that is off has a negative colour.
fn layer_state(layer: &Record) -> Option<LayerState> {
    if layer.flags().is_ok_and(|flags| flags & FROZEN != 0) {
        return Some(LayerState::Frozen);
    }
    let is_off = layer.number(62, 0.0).is_ok_and(|colour| colour < 0.0);
    is_off.then_some(LayerState::Off)
}

struct Reader<'a> {
    records: Records<'a>,
    code_page: CodePage,
    labels: Labels,
    groups: Vec<Group>,
    /// The group of each block, by its name in capitals.
    blocks: HashMap<String, usize>,
    hatches: bool,
}

impl Reader<'_> {
    /// The group of the block that `record` names. An insert may come before the definition, so
    /// until that turns up, the group holds only the warning that it is missing.
    fn block(&mut self, record: &Record) -> usize {
        let name = record.text(2).or(record.text(3)).unwrap_or_default();
        let name = self.code_page.decode(name);
        *self.blocks.entry(name.to_uppercase()).or_insert_with(|| {
            let mut group = Group::default();
            let warning = format!("INSERT of the missing block {name:?}");
            group.skipped.add(&warning, 1);
            group.name = name;
            self.groups.push(group);
            self.groups.len() - 1
        })
    }

    fn define_block(&mut self, record: &Record) -> Result<usize, DrawingError> {
        let index = self.block(record);
        if index != MODEL_SPACE {
            let group = &mut self.groups[index];
            *group = Group {
                name: std::mem::take(&mut group.name),
                base: record.point(10)?,
                ..Group::default()
            };
            if record.flags()? & EXTERNAL != 0 {
                group.skipped.add("external reference", 1);
            }
        }
        Ok(index)
    }

    fn entity(&mut self, entity: &Record, owner: usize) -> Result<(), DrawingError> {
        let mut vertices = Vec::new();
        while self.records.next_is("VERTEX") {
            vertices.push(self.records.next()?);
        }
        let (kind, placed) = match entity.kind.as_str() {
            "LINE" => ("LINE", entities::line(entity)),
            "CIRCLE" => ("CIRCLE", entities::circle(entity)),
            "ARC" => ("ARC", entities::arc(entity)),
            "ELLIPSE" => ("ELLIPSE", entities::ellipse(entity)),
            "LWPOLYLINE" => ("LWPOLYLINE", entities::light_polyline(entity)),
            "POLYLINE" => ("POLYLINE", entities::polyline(entity, &vertices)),
            "XLINE" => ("XLINE", entities::unbounded(entity, LineKind::Line)),
            "RAY" => ("RAY", entities::unbounded(entity, LineKind::Ray)),
            "SPLINE" => ("SPLINE", spline::entity(entity)),
            "HATCH" if self.hatches => ("HATCH", hatch::boundaries(entity)),
            "INSERT" | "MINSERT" => ("INSERT", entities::insert(entity, self.block(entity))),
            other => {
                self.groups[owner].skipped.add(other, 1);
                return Ok(());
            }
        };
        let text = |code| entity.text(code).map(|text| self.code_page.decode(text));
        let label = self.labels.next(kind, text(5).as_deref());
        let group = &mut self.groups[owner];
        if owner == MODEL_SPACE && is_on_paper(entity)? {
            group.skipped.add("entity in paper space", 1);
            return Ok(());
        }
        let (transform, content) = placed?;
        group.items.push(Item {
            label,
            layer: text(8).map(Into::into),
            is_visible: (entity.number(60, 0.0) == Ok(1.0)).then_some(false),
            transform,
            content,
        });
        Ok(())
    }
}

fn is_on_paper(entity: &Record) -> Result<bool, DrawingError> {
    let layout = entity.text(410).filter(|name| !name.is_empty());
    let elsewhere = layout.is_some_and(|name| !name.eq_ignore_ascii_case(b"Model"));
    Ok(elsewhere || entity.number(67, 0.0)? != 0.0)
}
