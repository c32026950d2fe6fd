Feature: The type registry

  Background:
    Given a simulator in Building

  @5.3.9.1.b @5.3.10.1.a @5.3.9.1.a @5.3.7.dd @id:publication-gives-the-registry
  Scenario: A component reaches the simulator's one registry through its receiver
    Given a model "Sat"
    And AddStructureType("Pose") is called
    And "Sat.Publish" calls PublishedType("Sat", "Pose") when it runs
    When Publish() is called
    Then "Sat.Publish" saw PublishedType return "Pose"

  # The standard's catalogue and its header differ in one byte of the UUIDs of integers and floats.
  @5.3.10.1.b @5.3.10.1.c @5.3.10.2.b.3 @5.3.10.2.c @5.3.10.2.a @id:predefined-type-<kind>
  Scenario Outline: <kind> is in the registry, by kind and by its predefined UUID
    Then type = GetPrimitiveType(PTK_<kind>) returns an object
    And GetTypeKind(type) returns PTK_<kind>
    And uuid = GetTypeUuid(type) returns <uuid>
    And FindType(uuid) returns type

    Examples:
      | kind     | uuid                                                                             |
      | Char8    | "00000000-0000-0000-2020-204368617238"                                           |
      | Bool     | "00000000-0000-0000-2020-2020426f6f6c"                                           |
      | Int8     | "00000000-0000-0000-2020-2020496e7438" or "00000000-0000-0000-2020-2020496e7238" |
      | UInt8    | "00000000-0000-0000-2020-2055496e7438" or "00000000-0000-0000-2020-2055496e7238" |
      | Int16    | "00000000-0000-0000-2020-20496e743136" or "00000000-0000-0000-2020-20496e723136" |
      | UInt16   | "00000000-0000-0000-2020-55496e743136" or "00000000-0000-0000-2020-55496e723136" |
      | Int32    | "00000000-0000-0000-2020-20496e743332" or "00000000-0000-0000-2020-20496e723332" |
      | UInt32   | "00000000-0000-0000-2020-55496e743332" or "00000000-0000-0000-2020-55496e723332" |
      | Int64    | "00000000-0000-0000-2020-20496e743634" or "00000000-0000-0000-2020-20496e723634" |
      | UInt64   | "00000000-0000-0000-2020-55496e743634" or "00000000-0000-0000-2020-55496e723634" |
      | Float32  | "00000000-0000-0000-2046-6c6f61743332" or "00000000-0000-0000-2046-6c6f61723332" |
      | Float64  | "00000000-0000-0000-2046-6c6f61743634" or "00000000-0000-0000-2046-6c6f61723634" |
      | Duration | "00000000-0000-0000-4475-726174696f6e"                                           |
      | DateTime | "00000000-0000-0000-4461-746554696d65"                                           |
      | String8  | "00000000-0000-0000-2053-7472696e6738"                                           |

  @5.3.10.1.b @id:predefined-type-<name>
  Scenario Outline: <name> is in the registry
    Then type = FindType("<uuid>") returns an object
    And GetTypeUuid(type) returns "<uuid>"
    And Implements(type, "<interface>") returns true

    Examples:
      | name                   | uuid                                 | interface        |
      | PrimitiveTypeKind      | d55b0e31-e618-11dc-ab64-bf8df6d7b83a | IEnumerationType |
      | ViewKind               | d579e033-e618-11dc-ab64-bf8df6d7b83a | IEnumerationType |
      | AccessKind             | e7d5e125-eb8a-11dc-8642-c38618fe0a20 | IEnumerationType |
      | ComponentStateKind     | d55d57c7-e618-11dc-ab64-bf8df6d7b83a | IEnumerationType |
      | SimulatorStateKind     | d56483dc-e618-11dc-ab64-bf8df6d7b83a | IEnumerationType |
      | ParameterDirectionKind | 1b3641ad-f0f0-11dc-b3ae-77a8f1ab4ab6 | IEnumerationType |
      | TimeKind               | d54589a6-e618-11dc-ab64-bf8df6d7b83a | IEnumerationType |
      | EventId                | d54589a4-e618-11dc-ab64-bf8df6d7b83a | IType            |
      | LogMessageKind         | d543404f-e618-11dc-ab64-bf8df6d7b83a | IType            |

  # The header gives this type another UUID than the catalogue.
  @5.3.10.1.b @id:predefined-type-uuid
  Scenario: The structure Uuid is in the registry
    Then [FindType("d55b0e59-e618-11dc-ab64-bf8df6d7b83a"), FindType("00000000-0000-0000-2020-202055756964")] returns anything but [null, null]

  @5.3.10.1.d.2.a @id:unknown-type
  Scenario: An unknown UUID finds no type, however close it comes to a known one
    Then FindType("Unknown") returns null
    And FindType("d579e033-e618-11dc-ab64-bf8df6d7b83b") returns null
    And FindType("d579e033-e618-11dd-ab64-bf8df6d7b83a") returns null

  @5.3.10.1.<letter>.1 @5.3.10.1.d @<also> @5.3.10.2.c @id:register-<case>
  Scenario Outline: Registering <case> makes a type that can be found
    Then type = <call> returns an object
    And FindType("Mine") returns type
    And GetTypeUuid(type) returns UuidOf("Mine")
    And GetName(type) returns "Mine"
    And GetDescription(type) returns "About Mine"
    And Implements(type, "<interface>") returns true

    Examples:
      | letter | also       | case           | call                               | interface        |
      | e      | 5.3.10.2.a | a float        | AddFloatType("Mine", PTK_Float64)  | IType            |
      | f      | 5.3.10.2.a | an integer     | AddIntegerType("Mine", PTK_Int32)  | IType            |
      | g      | 5.3.10.6.a | an enumeration | AddEnumerationType("Mine", 4)      | IEnumerationType |
      | h      | 5.3.10.5.a | an array       | AddArrayType("Mine", PTK_Int32, 2) | IArrayType       |
      | i      | 5.3.10.2.a | a string       | AddStringType("Mine", 8)           | IType            |
      | j      | 5.3.10.3.a | a structure    | AddStructureType("Mine")           | IStructureType   |
      | k      | 5.3.10.4.a | a class        | AddClassType("Mine")               | IClassType       |

  @5.3.10.1.<clause> @id:register-twice-<case>
  Scenario Outline: A UUID that is taken is refused for <case>, and its type stays
    Given first = AddStringType("Taken", 1)
    Then <call> throws TypeAlreadyRegistered
    And FindType("Taken") returns first

    Examples:
      | clause | case           | call                                |
      | e.2.b  | a float        | AddFloatType("Taken", PTK_Float64)  |
      | f.2.b  | an integer     | AddIntegerType("Taken", PTK_Int32)  |
      | g.2.a  | an enumeration | AddEnumerationType("Taken", 4)      |
      | h.2.a  | an array       | AddArrayType("Taken", PTK_Int32, 2) |
      | i.2.a  | a string       | AddStringType("Taken", 8)           |
      | j.2.a  | a structure    | AddStructureType("Taken")           |
      | k.2.a  | a class        | AddClassType("Taken")               |

  @5.3.10.1.e @id:types-may-share-a-name
  Scenario: Two types may have the same name
    Given first = AddFloatType("Volts", PTK_Float64)
    When second = AddFloatType("Volts#2", PTK_Float32)
    Then [FindType("Volts"), FindType("Volts#2")] returns [first, second]
    And second returns anything but first

  @5.3.10.1.<letter>.2.a @id:<call>-refuses-<kind>
  Scenario Outline: <call> refuses <kind>, and registers nothing
    Then <call>("Mine", PTK_<kind>) throws InvalidPrimitiveType
    And FindType("Mine") returns null

    Examples:
      | letter | call           | kind     |
      | e      | AddFloatType   | Int64    |
      | e      | AddFloatType   | None     |
      | e      | AddFloatType   | String8  |
      | f      | AddIntegerType | Float32  |
      | f      | AddIntegerType | Bool     |
      | f      | AddIntegerType | Char8    |
      | f      | AddIntegerType | Duration |
      | f      | AddIntegerType | None     |

  @5.3.10.2.b.2 @5.3.10.1.<letter> @id:derived-type-of-<kind>
  Scenario Outline: A type that derives from <kind> has that kind
    When type = <call>("Mine", <argument>)
    Then GetTypeKind(type) returns PTK_<kind>

    Examples:
      | letter | kind    | call           | argument    |
      | e      | Float32 | AddFloatType   | PTK_Float32 |
      | e      | Float64 | AddFloatType   | PTK_Float64 |
      | f      | Int8    | AddIntegerType | PTK_Int8    |
      | f      | Int16   | AddIntegerType | PTK_Int16   |
      | f      | Int32   | AddIntegerType | PTK_Int32   |
      | f      | Int64   | AddIntegerType | PTK_Int64   |
      | f      | UInt8   | AddIntegerType | PTK_UInt8   |
      | f      | UInt16  | AddIntegerType | PTK_UInt16  |
      | f      | UInt32  | AddIntegerType | PTK_UInt32  |
      | f      | UInt64  | AddIntegerType | PTK_UInt64  |
      | i      | String8 | AddStringType  | 8           |

  @5.3.10.2.b.2 @5.3.10.1.g.1.d @id:enumeration-kind-of-<size>-bytes
  Scenario Outline: An enumeration of <size> bytes has an integer kind
    When type = AddEnumerationType("Mode", <size>)
    Then GetTypeKind(type) returns <kinds>

    Examples:
      | size | kinds                                |
      | 1    | PTK_Int8 or PTK_UInt8 or PTK_Int32   |
      | 2    | PTK_Int16 or PTK_UInt16 or PTK_Int32 |
      | 4    | PTK_Int32 or PTK_UInt32              |
      | 8    | PTK_Int64 or PTK_UInt64 or PTK_Int32 |

  @5.3.10.2.b.1 @id:no-kind-for-<case>
  Scenario Outline: There is no primitive kind for <case>
    Given type = <call>
    Then GetTypeKind(type) returns PTK_None

    Examples:
      | case           | call                                     |
      | an array       | AddArrayType("Mine", PTK_Int32, 2)       |
      | a simple array | AddSimpleArrayType("Mine", PTK_Int32, 2) |
      | a structure    | AddStructureType("Mine", [PTK_Int32])    |
      | a class        | AddClassType("Mine")                     |

  @5.3.10.5.b @5.3.10.5.c @id:array-type
  Scenario: An array type gives its count and the type of its items
    Given AddArrayType("Row", PTK_Int16, 3) is called
    And AddArrayType("Grid", "Row", 5) is called
    Then [GetTypeSize("Row"), GetTypeSize("Grid")] returns [3, 5]
    And GetItemType("Row") returns GetPrimitiveType(PTK_Int16)
    And GetItemType("Grid") returns "Row"

  @5.3.10.6.b.2.<letter> @id:literal-with-a-taken-<case>
  Scenario Outline: A literal whose <case> is taken is refused, and takes nothing
    Given AddEnumerationType("Mode", 4) is called
    And AddLiteral("Mode", "Off", -1) is called
    And AddLiteral("Mode", "On", 1) is called
    Then AddLiteral("Mode", <literal>) throws <exception>
    And AddLiteral("Mode", "Safe", 2) returns normally

    Examples:
      | letter | case  | literal    | exception        |
      | a      | name  | "Off", 2   | DuplicateName    |
      | b      | value | "Safe", -1 | DuplicateLiteral |

  @5.3.10.6.b.1 @id:literals-belong-to-their-enumeration
  Scenario: Another enumeration may use the same name and value
    Given AddEnumerationType("Mode", 4) is called
    And AddEnumerationType("Power", 4) is called
    Then AddLiteral("Mode", "Off", 0) returns normally
    And AddLiteral("Power", "Off", 0) returns normally

  @5.3.10.6.a @id:literal-with-an-invalid-name
  Scenario: A literal needs a valid name, as the header says
    Given AddEnumerationType("Mode", 4) is called
    Then AddLiteral("Mode", "1st mode", 0) throws InvalidObjectName

  @5.3.10.1.c @id:kinds-of-one-size-have-their-own-types
  Scenario: Three kinds that are all 64-bit integers lead to three types
    Then GetTypeKind(GetPrimitiveType(PTK_Int64)) returns PTK_Int64
    And GetTypeKind(GetPrimitiveType(PTK_Duration)) returns PTK_Duration
    And GetTypeKind(GetPrimitiveType(PTK_DateTime)) returns PTK_DateTime
