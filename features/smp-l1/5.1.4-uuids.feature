Feature: UUIDs

  Background:
    Given a simulator in Building

  @5.1.4.a @id:parse-uuid-<case>
  Scenario Outline: A UUID is read from its text, in the case <case>
    Then ParseUuid("<text>") returns LowerCase("<text>")

    Examples:
      | case    | text                                 |
      | lower   | 01234567-89ab-4cde-8f01-23456789abcd |
      | upper   | FEDCBA98-7654-4321-8FED-CBA987654321 |
      | highest | ffffffff-ffff-ffff-ffff-ffffffffffff |

  @5.1.4.a @id:format-uuid
  Scenario: A UUID is written with all 32 digits in five groups
    Given full = "01234567-89ab-4cde-8f01-23456789abcd"
    And sparse = "00000001-0002-0003-0004-000000000005"
    Then LowerCase(FormatUuid(full)) returns full
    And LowerCase(FormatUuid(sparse)) returns sparse

  @5.1.4.a @id:parse-uuid-<case>
  Scenario Outline: Text that is no UUID is refused: <case>
    Then ParseUuid("<text>") throws any exception

    Examples:
      | case            | text                                 |
      | empty           |                                      |
      | too-short       | 01234567-89ab-4cde-8f01              |
      | not-hexadecimal | 0123456z-89ab-4cde-8f01-23456789abcd |

  @5.1.4.a @id:compare-uuids
  Scenario: Every group of a UUID counts when two are compared
    Given uuid = "01234567-89ab-4cde-8f01-23456789abcd"
    Then AreEqual(uuid, uuid) returns true
    And AreEqual(uuid, "11234567-89ab-4cde-8f01-23456789abcd") returns false
    And AreEqual(uuid, "01234567-99ab-4cde-8f01-23456789abcd") returns false
    And AreEqual(uuid, "01234567-89ab-4cdf-8f01-23456789abcd") returns false
    And AreEqual(uuid, "01234567-89ab-4cde-8f02-23456789abcd") returns false
    And AreEqual(uuid, "01234567-89ab-4cde-8f01-23456789abce") returns false

  @5.1.4.a @id:types-have-their-own-uuids
  Scenario: Types that share a representation still have UUIDs of their own
    Given integer = GetTypeUuid(GetPrimitiveType(PTK_Int64))
    And duration = GetTypeUuid(GetPrimitiveType(PTK_Duration))
    Then duration returns anything but integer
    And GetTypeUuid(GetPrimitiveType(PTK_DateTime)) returns anything but integer, duration
