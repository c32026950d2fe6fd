//! Fields over the caller's memory, and types that no field can have.

use std::ffi::CStr;

use crate::harness::*;

fn uuid(number: u128) -> SmpcUuid {
    SmpcUuid { bytes: number.to_be_bytes() }
}

fn type_spec(number: u128) -> SmpcTypeSpec {
    let (size, name) = (size_of::<SmpcTypeSpec>(), c"Type".as_ptr());
    SmpcTypeSpec { size, name, uuid: uuid(number), ..Default::default() }
}

fn typed(name: &CStr, address: *mut i64, type_uuid: SmpcUuid) -> SmpcFieldSpec {
    SmpcFieldSpec { type_uuid, ..field_spec(name, address, 0) }
}

fn int64(integer: i64) -> SmpcValue {
    SmpcValue { kind: SMPC_PRIMITIVE_INT64, integer, ..Default::default() }
}

fn text(text: &CStr) -> SmpcValue {
    SmpcValue { kind: SMPC_PRIMITIVE_STRING8, text: text.as_ptr(), ..Default::default() }
}

const INT64: u128 = u64::from_be_bytes(*b"   Int64") as u128;

#[test]
fn the_headers_and_the_catalogue_both_name_int64() {
    let sim = Sim::building();
    for number in [INT64, 0x2020_2049_6e72_3634] {
        let found = get!(sim, type_registry.get_type(uuid(number))).unwrap();
        assert_eq!(get!(sim, types.get_primitive_type_kind(found)), Ok(SMPC_PRIMITIVE_INT64));
        assert_eq!(get!(sim, types.get_uuid(found)).unwrap().bytes, uuid(number).bytes);
    }
}

#[test]
fn neither_padding_nor_what_follows_a_string_is_written() {
    let sim = Sim::building();
    let model = sim.receiver(c"Unit");
    let mut memory = [-1_i64; 6];
    let start = memory.as_mut_ptr();
    let (other_uuid, simple_array) = (uuid(INT64), true);
    let array =
        SmpcTypeSpec { other_uuid, memory_size: 16, count: 2, simple_array, ..type_spec(1) };
    get!(sim, type_registry.add_array_type(&array)).unwrap();
    get!(sim, type_registry.add_string_type(&SmpcTypeSpec { count: 7, ..type_spec(2) })).unwrap();
    let structure = get!(sim, type_registry.add_structure_type(&type_spec(3))).unwrap();
    call!(sim, types.add_field(structure, &typed(c"items", start, uuid(1)), 0)).unwrap();
    call!(sim, types.add_field(structure, &typed(c"label", start, uuid(2)), 32)).unwrap();
    call!(sim, publication.publish_typed_field(model, &typed(c"all", start, uuid(3)))).unwrap();

    let (items, label) = (sim.resolve("/Unit.all.items"), sim.resolve("/Unit.all.label"));
    call!(sim, field.set_values(items, 2, [int64(1), int64(2)].as_ptr())).unwrap();
    let mixed = [int64(9), text(c"")];
    assert_throws(call!(sim, field.set_values(items, 2, mixed.as_ptr())), "InvalidFieldValue");
    call!(sim, field.set_value(label, text(c"1234567"))).unwrap();
    assert_throws(call!(sim, field.set_value(label, text(c"12345678"))), "InvalidFieldValue");
    assert_eq!(memory, [1, -1, 2, -1, i64::from_ne_bytes(*b"1234567\0"), -1]);
}

#[test]
fn a_type_that_contains_itself_or_is_vast_publishes_nothing() {
    let sim = Sim::building();
    let (model, start) = (sim.receiver(c"Unit"), &mut 0);
    let ring = get!(sim, type_registry.add_structure_type(&type_spec(1))).unwrap();
    call!(sim, types.add_field(ring, &typed(c"inner", start, uuid(1)), 0)).unwrap();
    for (number, simple_array) in [(2, false), (3, true)] {
        let (other_uuid, memory_size, count) = (uuid(INT64), 8, i64::MAX);
        let vast =
            SmpcTypeSpec { other_uuid, memory_size, count, simple_array, ..type_spec(number) };
        get!(sim, type_registry.add_array_type(&vast)).unwrap();
    }
    for (number, kind) in (1..).zip(["InvalidFieldType", "ResourceExhausted", "InvalidArraySize"]) {
        let spec = typed(c"field", start, uuid(number));
        assert_throws(call!(sim, publication.publish_typed_field(model, &spec)), kind);
        assert_eq!(get!(sim, publication.get_fields(model)).unwrap().count, 0);
    }
}

#[test]
fn a_handle_to_an_unpublished_field_no_longer_reaches_its_memory() {
    let sim = Sim::building();
    let (model, mut memory) = (sim.receiver(c"Unit"), [5_i64; 2]);
    let spec = field_spec(c"a", memory.as_mut_ptr(), 2);
    let structure = get!(sim, publication.publish_structure(model, &spec)).unwrap();
    call!(sim, publication.publish_simple_array(structure, &spec)).unwrap();
    let (array, item) = (sim.resolve("/Unit.a.a"), sim.resolve("/Unit.a.a[1]"));
    call!(sim, publication.unpublish(model)).unwrap();

    assert_throws(call!(sim, field.set_item_value(array, 0, int64(1))), "MissingInterface");
    assert_throws(call!(sim, field.set_value(item, int64(1))), "MissingInterface");
    assert_throws(call!(sim, publication.publish_field(structure, &spec)), "InvalidArgument");
    assert_eq!(memory, [5, 5]);
    assert_eq!(call!(sim, publication.publish_field(model, &spec)), Ok(()));
}

#[test]
fn a_deleted_request_is_refused() {
    let sim = Sim::building();
    let (model, name) = (sim.receiver(c"Unit"), c"Go".as_ptr());
    get!(sim, publication.publish_operation(model, name, name, SMPC_VIEW_ALL)).unwrap();
    let request = get!(sim, publication.create_request(model, name)).unwrap();
    call!(sim, publication.delete_request(model, request)).unwrap();
    get!(sim, publication.create_request(model, name)).unwrap();
    assert_throws(get!(sim, request.get_parameter_count(request)), "InvalidArgument");
    assert_throws(call!(sim, publication.delete_request(model, request)), "InvalidArgument");
}
