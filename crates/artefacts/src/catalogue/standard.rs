//! The standard's own catalogue, generated from a table of its types. Operations and constants are
//! left out, since no link can lead to them.

use crate::{FileId, Library};

pub const FILE_NAME: &str = "ecss.smp.smpcat";

/// What tools write in place of that file's name.
pub const ADDRESSES: [&str; 2] =
    ["http://www.ecss.nl/smp/2019/Smdl", "http://www.ecss.nl/smp/2025/Smdl"];

const TABLE: &str = include_str!("standard.txt");

pub fn load(library: &Library) -> FileId {
    library.load_from_memory("ecss.smp.smpcat (built in)", || generate().into_bytes())
}

fn generate() -> String {
    let mut xml = format!(
        "<Catalogue:Catalogue xmlns:Catalogue='{0}/Catalogue' xmlns:xsi='{1}' xmlns:xlink='{2}' \
         Id='ecss.smp.smp.cat' Name='ecss_smp_smp'>\n",
        ADDRESSES[0],
        crate::xml::XSI,
        crate::xml::XLINK
    );
    let mut scopes = Vec::new();
    for line in TABLE.lines().filter(|line| !line.starts_with('#')) {
        match line.split(' ').collect::<Vec<_>>()[..] {
            ["namespace", name, id] => {
                scopes.push(id);
                xml += &format!("<Namespace Id='{id}' Name='{name}'>\n");
            }
            [kind, name, uuid, ref facts @ ..] => {
                let id = format!("{}.{name}", scopes.last().unwrap_or(&""));
                xml += &format!(
                    "<Type xsi:type='{kind}' Id='{id}' Name='{name}' Uuid='{uuid}' Visibility='public'"
                );
                let attributes =
                    facts.iter().filter_map(|fact| fact.strip_prefix('@')?.split_once('='));
                xml.extend(attributes.map(|(name, value)| format!(" {name}='{value}'")));
                xml += ">";
                xml.extend(
                    facts.iter().filter(|fact| !fact.starts_with('@')).map(|fact| child(&id, fact)),
                );
                xml += "</Type>\n";
            }
            _ => {
                scopes.pop();
                xml += "</Namespace>\n";
            }
        }
    }
    xml + "</Catalogue:Catalogue>\n"
}

fn child(owner: &str, fact: &str) -> String {
    let link = |element: &str, id: &str| format!("<{element} xlink:href='#Smp.{id}'/>");
    if let Some((element, id)) = fact.split_once('>') {
        link(element, id)
    } else if let Some((name, value)) = fact.split_once('=') {
        format!("<Literal Id='{owner}.{name}' Name='{name}' Value='{value}'/>")
    } else if let Some((name, id)) = fact.split_once(':') {
        format!(
            "<Field Id='{owner}.{name}' Name='{name}' Visibility='public'>{}</Field>",
            link("Type", id)
        )
    } else {
        format!("<Usage>{}</Usage>", fact.trim_start_matches('+'))
    }
}
