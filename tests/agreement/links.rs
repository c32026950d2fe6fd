//! Links of the three kinds, for an assembly or a link base.

use crate::draw::Draw;
use crate::values::Values;

const NO_OWNER: &str = "AEK_CannotResolveLinkOwnerPath";
const NO_CLIENT: &str = "AEK_CannotResolveLinkClientPath";
const NO_OUTPUT: &str = "AEK_LinkOutputFieldDoesNotExist";
const NO_INPUT: &str = "AEK_LinkInputFieldDoesNotExist";

fn link(kind: &str, owner: &str, client: &str, rest: &str) -> String {
    format!(
        "<Link xsi:type='LinkBase:{kind}Link'><OwnerPath>{owner}</OwnerPath>\
         <ClientPath>{client}</ClientPath>{rest}</Link>"
    )
}

fn field(values: &Values, owner: &str, client: &str, lane: &str) -> String {
    let draw = values.draw;
    let (output, input) = match draw.below(5) {
        0 => ("outPair".to_owned(), format!("inPair{lane}")),
        1 => ("outVector".to_owned(), format!("inVector{lane}")),
        2 => ("outPair.ratio".to_owned(), format!("inVector{lane}[1]")),
        _ => {
            let name = values.any_type().name;
            (format!("out{name}"), format!("in{name}{lane}"))
        }
    };
    let unlike = if output == "outPair" { "Level" } else { "Pair" };
    let from = draw.vary(
        &format!("{owner}/{output}"),
        &[
            (NO_OWNER, "field link: an unknown owner", &format!("absent/{output}")),
            (NO_OUTPUT, "field link: an unknown output", &format!("{owner}/absent")),
            (NO_OUTPUT, "field link: no output", &format!("{owner}/{input}")),
        ],
    );
    let to = draw.vary(
        &format!("{client}/{input}"),
        &[
            (NO_CLIENT, "field link: an unknown client", &format!("absent/{input}")),
            (NO_INPUT, "field link: an unknown input", &format!("{client}/absent")),
            (NO_INPUT, "field link: no input", &format!("{client}/{output}")),
            (
                "AEK_LinkIncompatibleField",
                "field link: unlike types",
                &format!("{client}/in{unlike}{lane}"),
            ),
        ],
    );
    let sound = link("Field", &from, &to, "");
    draw.vary(&sound, &[("AEK_DuplicatedName", "field link: twice", &sound.repeat(2))])
}

fn event(draw: &Draw, owner: &str, client: &str, lane: &str) -> String {
    let source = draw.vary(
        "alarm",
        &[
            (NO_OWNER, "event link: an unknown source", "absent"),
            ("AEK_LinkNotAnEventSource", "event link: no source", "step"),
            ("AEK_LinkEventTypeMismatch", "event link: unlike types", "tick"),
        ],
    );
    let sink = draw.vary(
        &format!("onAlarm{lane}"),
        &[
            (NO_CLIENT, "event link: an unknown sink", "absent"),
            ("AEK_LinkNotAnEventSink", "event link: no sink", "pair"),
        ],
    );
    link("Event", &format!("{owner}/{source}"), &format!("{client}/{sink}"), "")
}

fn interface(draw: &Draw, owner: &str, client: &str, lane: &str) -> String {
    let reference = draw.vary(
        &format!("peers{lane}"),
        &[
            ("AEK_LinkReferenceDoesNotExist", "interface link: an unknown reference", "absent"),
            ("AEK_LinkProvidedInterfaceMismatch", "interface link: not provided", "others"),
        ],
    );
    let mut rest = format!("<Reference>{reference}</Reference>");
    if draw.coin() {
        let back = draw.vary(
            &format!("back{lane}"),
            &[
                (
                    "AEK_LinkBackReferenceDoesNotExist",
                    "interface link: an unknown back reference",
                    "absent",
                ),
                (
                    "AEK_BackLinkProvidedInterfaceMismatch",
                    "interface link: not provided back",
                    "others",
                ),
            ],
        );
        rest += &format!("<BackReference>{back}</BackReference>");
    }
    let owner = draw.misspelt(owner, NO_OWNER, "interface link: an unknown owner");
    let client = draw.vary(
        client,
        &[
            (NO_CLIENT, "interface link: an unknown client", "absent"),
            (NO_CLIENT, "interface link: a path upwards", &format!("../{client}")),
        ],
    );
    let crowd = |client: &str| link("Interface", &owner, client, "<Reference>single</Reference>");
    let full = (
        "AEK_LinkProvidedInterfaceMismatch",
        "interface link: a full reference",
        &*(crowd(&client) + &crowd(".")),
    );
    link("Interface", &owner, &client, &rest) + &draw.vary("", &[full])
}

/// One link of each kind, from any of `owners` to any of `clients`.
pub fn generate(values: &Values, owners: &[String], clients: &[String], lane: &str) -> String {
    let draw = values.draw;
    let links = vec![
        field(values, draw.word(owners), draw.word(clients), lane),
        event(draw, draw.word(owners), draw.word(clients), lane),
        interface(draw, draw.word(owners), draw.word(clients), lane),
    ];
    draw.shuffled(links).concat()
}

/// The content of a link base.
pub fn base(values: &Values, owners: &[String], clients: &[String], lane: &str) -> String {
    let path = values.draw.vary("/", &[("AEK_InvalidSyntax", "link base: no path", "9 9")]);
    format!("<Component Path='{path}'>{}</Component>", generate(values, owners, clients, lane))
}
