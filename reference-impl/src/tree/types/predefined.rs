//! The value types that every registry has (5.3.10.1.b).
//!
//! The standard's catalogue and its headers give different UUIDs to the integers, the floats and
//! `Uuid`. Each is registered under both, as two equivalent types.

use super::{Type, TypeMember};
use crate::exception::Result;
use crate::tree::{FieldFlags, Tree};
use crate::value::{Primitive, Uuid};

/// What a class without a base names as its base.
pub(super) const VOID: Uuid = Uuid(0x2020_2020_566f_6964);

const UUID_IN_CATALOGUE: Uuid = Uuid(0xd55b0e59_e618_11dc_ab64_bf8df6d7b83a);
const UUID_BYTES: Uuid = Uuid(0xd55b0e57_e618_11dc_ab64_bf8df6d7b83a);

const INTEGERS: [(&str, u128, Primitive); 2] = [
    ("EventId", 0xd54589a4_e618_11dc_ab64_bf8df6d7b83a, Primitive::Int64),
    ("LogMessageKind", 0xd543404f_e618_11dc_ab64_bf8df6d7b83a, Primitive::Int32),
];

/// With their literals, which count from zero.
#[rustfmt::skip]
const ENUMERATIONS: &[(&str, u128, &str)] = &[
    ("FieldUpdateKind", 0xcdce9add_f196_11dc_a846_558902839034,
        "None Pull Push"),
    ("OperatorKind", 0xd5562bc8_e618_11dc_ab64_bf8df6d7b83a,
        "None Positive Negative Assign Add Subtract Multiply Divide Remainder Greater Less \
         Equal NotGreater NotLess NotEqual Indexer Sum Difference Product Quotient Module"),
    ("AccessKind", 0xe7d5e125_eb8a_11dc_8642_c38618fe0a20,
        "AK_ReadWrite AK_ReadOnly AK_WriteOnly"),
    ("ViewKind", 0xd579e033_e618_11dc_ab64_bf8df6d7b83a,
        "VK_None VK_Debug VK_Expert VK_All"),
    ("SimulatorStateKind", 0xd56483dc_e618_11dc_ab64_bf8df6d7b83a,
        "SSK_Building SSK_Connecting SSK_Initialising SSK_Standby SSK_Executing SSK_Storing \
         SSK_Restoring SSK_Reconnecting SSK_Exiting SSK_Aborting"),
    ("PrimitiveTypeKind", 0xd55b0e31_e618_11dc_ab64_bf8df6d7b83a,
        "PTK_None PTK_Char8 PTK_Bool PTK_Int8 PTK_UInt8 PTK_Int16 PTK_UInt16 PTK_Int32 \
         PTK_UInt32 PTK_Int64 PTK_UInt64 PTK_Float32 PTK_Float64 PTK_Duration PTK_DateTime \
         PTK_String8"),
    ("ComponentStateKind", 0xd55d57c7_e618_11dc_ab64_bf8df6d7b83a,
        "CSK_Created CSK_Publishing CSK_Configured CSK_Connected CSK_Disconnected"),
    ("ParameterDirectionKind", 0x1b3641ad_f0f0_11dc_b3ae_77a8f1ab4ab6,
        "PDK_In PDK_Out PDK_InOut PDK_Return"),
    ("TimeKind", 0xd54589a6_e618_11dc_ab64_bf8df6d7b83a,
        "TK_SimulationTime TK_MissionTime TK_EpochTime TK_ZuluTime"),
];

/// The UUID that the headers give a primitive type.
pub(super) fn uuid_of(primitive: Primitive) -> Uuid {
    spelling(&format!("{primitive:?}"))
}

/// A UUID that ends in a name of up to eight letters, with spaces in front.
fn spelling(name: &str) -> Uuid {
    Uuid(format!("{name:>8}").bytes().fold(0, |number, letter| number << 8 | u128::from(letter)))
}

impl Tree {
    pub(in crate::tree) fn add_predefined_types(&mut self) -> Result {
        for &primitive in &Primitive::ALL[1..] {
            let name = format!("{primitive:?}");
            self.add_type(&name, "", spelling(&name), Type::Simple(primitive))?;
            if primitive.is_integer() || primitive.is_float() {
                // The catalogue has an `r` where the name has a `t`.
                let uuid = spelling(&name.replace('t', "r"));
                self.add_type(&name, "", uuid, Type::Simple(primitive))?;
            }
        }
        for (name, uuid, primitive) in INTEGERS {
            self.add_type(name, "", Uuid(uuid), Type::Simple(primitive))?;
        }
        for &(name, uuid, literals) in ENUMERATIONS {
            let literals = literals.split(' ').map(String::from).zip(0..).collect();
            let definition = Type::Enumeration { primitive: Primitive::Int32, literals };
            self.add_type(name, "", Uuid(uuid), definition)?;
        }
        self.add_uuid_types()
    }

    /// The fields are those of the catalogue, at the offsets of the C++ struct.
    fn add_uuid_types(&mut self) -> Result {
        let bytes = Type::array(self.primitive_type(Primitive::UInt8)?, 1, 6, true)?;
        let members = [
            ("Data1", self.primitive_type(Primitive::UInt32)?, 0),
            ("Data2", self.primitive_type(Primitive::UInt16)?, 4),
            ("Data3", self.add_type("UuidBytes", "", UUID_BYTES, bytes)?, 10),
        ];
        for uuid in [UUID_IN_CATALOGUE, spelling("Uuid")] {
            let structure = self.add_type("Uuid", "", uuid, Type::structure())?;
            for (name, value_type, offset) in members {
                let (name, description) = (name.into(), String::new());
                let flags = FieldFlags { state: true, ..FieldFlags::default() };
                let member = TypeMember { name, description, value_type, offset, flags };
                self.add_type_member(structure, member)?;
            }
        }
        Ok(())
    }
}
