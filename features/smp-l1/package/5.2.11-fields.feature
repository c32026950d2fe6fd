Feature: The fields of a package's component

  @5.2.3.1.g.2.a @each:component @id:package-unknown-field
  Scenario: GetField refuses an unknown name
    Given the component
    Then GetField(component, "noSuchField") throws InvalidFieldName

  @<clause> @<also> @each:<scope> @id:package-<scope>-by-name
  Scenario Outline: GetField finds it by its full name
    Given the component
    Then found = GetField(component, name) returns member
    And Implements(found, "<interface>") returns true

    Examples:
      | scope              | interface         | clause        | also       |
      | simple-field       | ISimpleField      | 5.2.3.1.g.2.b | 5.2.11.1.a |
      | array-field        | IArrayField       | 5.2.3.1.g.2.c | 5.2.11.3.a |
      | simple-array-field | ISimpleArrayField | 5.2.3.1.g.2.c | 5.2.11.4.a |
      | structure-field    | IStructureField   | 5.2.3.1.g.2.d | 5.2.11.2.a |

  @5.2.11.5.a @5.2.11.5.b @each:field @id:package-field-kind
  Scenario: The field is simple, an array or a structure, and has a view
    Given the component
    Then [Implements(member, "ISimpleField"), Implements(member, "IArrayField"), Implements(member, "ISimpleArrayField"), Implements(member, "IStructureField")] returns a list with true
    And GetView(member) returns VK_None or VK_Debug or VK_Expert or VK_All

  @5.2.11.1.b @5.2.11.1.d @each:simple-field @id:package-field-value
  Scenario: The value is of the field's primitive type
    Given the component
    When value = GetValue(member)
    Then GetPrimitiveTypeKind(member) returns KindOf(value)

  @5.2.11.1.c.2.b @each:simple-field @id:package-field-set
  Scenario: SetValue changes the value
    Given the component
    And value = AnotherValue(member, GetValue(member))
    When SetValue(member, value) is called
    Then GetValue(member) returns value

  @5.2.11.1.c.2.a @each:simple-field @id:package-field-set-mistyped
  Scenario: SetValue refuses a value of another type
    Given the component
    And before = GetValue(member)
    Then SetValue(member, AnotherKind(before)) throws InvalidFieldValue
    And GetValue(member) returns before

  @5.2.11.2.b @5.2.11.2.b.2.a @5.2.11.2.c @each:structure-field @id:package-structure
  Scenario: The structure finds the fields that it lists, and no other
    Given the component
    Then GetField(member, "noSuchField") returns null
    And GetFields(member) returns anything but null
    And part = FirstItem(member) returns an object
    And GetField(member, GetName(part)) returns part

  @5.2.11.3.b.2.a @5.2.11.3.b.2.b @5.2.11.3.c @each:array-field @id:package-array
  Scenario: The array has an item at each index below its size
    Given the component
    Then GetItem(member, GetSize(member)) throws InvalidArrayIndex
    And FirstItem(member) returns an object
    And GetItem(member, GetSize(member) - 1) returns an object

  @5.2.11.4.d.2.c @5.2.11.4.c.2.b @5.2.11.4.b @each:simple-array-field @id:package-item-set
  Scenario: The last item takes a value
    Given the component
    And value = AnotherValue(member, FirstItem(member))
    When SetValue(member, GetSize(member) - 1, value) is called
    Then GetValue(member, GetSize(member) - 1) returns value

  @5.2.11.4.f.2.c @5.2.11.4.e.2.b @each:simple-array-field @id:package-items-set
  Scenario: All items are set and read at once
    Given the component
    And values = Copies(AnotherValue(member, FirstItem(member)), GetSize(member))
    When SetValues(member, values) is called
    Then GetValues(member, GetSize(member)) returns values

  @<clause> @each:simple-array-field @id:package-<id>
  Scenario Outline: The array refuses <what>
    Given the component
    And size = GetSize(member)
    And value = FirstItem(member)
    Then <call> throws <exception>

    Examples:
      | id                 | what                    | call                                                | exception         | clause         |
      | item-get-outside   | to read past its end    | GetValue(member, size)                              | InvalidArrayIndex | 5.2.11.4.c.2.a |
      | item-set-outside   | to write past its end   | SetValue(member, size, value)                       | InvalidArrayIndex | 5.2.11.4.d.2.a |
      | item-set-mistyped  | an item of another type | SetValue(member, 0, AnotherKind(value))             | InvalidFieldValue | 5.2.11.4.d.2.b |
      | items-get-size     | to give too many items  | GetValues(member, size + 1)                         | InvalidArraySize  | 5.2.11.4.e.2.a |
      | items-set-size     | too many items          | SetValues(member, Copies(value, size + 1))          | InvalidArraySize  | 5.2.11.4.f.2.a |
      | items-set-mistyped | items of another type   | SetValues(member, Copies(AnotherKind(value), size)) | InvalidFieldValue | 5.2.11.4.f.2.b |

  @5.2.11.6.b.2.b @5.2.11.6.a @each:forcible-field @id:package-force
  Scenario: A forced value holds against SetValue
    Given the component
    And before = GetValue(member)
    And forced = AnotherValue(member, before)
    When Force(member, forced) is called
    And SetValue(member, before) is attempted
    Then GetValue(member) returns forced

  @5.2.11.6.b.2.a @each:forcible-field @id:package-force-mistyped
  Scenario: Force refuses a value of another type
    Given the component
    Then Force(member, AnotherKind(GetValue(member))) throws InvalidFieldValue

  @5.2.11.6.c @each:forcible-field @id:package-unforce
  Scenario: After Unforce the field follows SetValue again
    Given the component
    And before = GetValue(member)
    And Force(member, AnotherValue(member, before)) is called
    When Unforce(member) is called
    Then IsForced(member) returns false
    When SetValue(member, before) is called
    Then GetValue(member) returns before

  @5.2.11.6.d @each:forcible-field @id:package-freeze
  Scenario: A frozen value holds against SetValue
    Given the component
    And before = GetValue(member)
    When Freeze(member) is called
    And SetValue(member, AnotherValue(member, before)) is attempted
    Then GetValue(member) returns before

  @5.2.11.6.e @each:forcible-field @id:package-is-forced
  Scenario: IsForced tells whether the field is forced or frozen
    Given the component
    When Force(member, GetValue(member)) is called
    Then IsForced(member) returns true
    When Unforce(member) is called
    Then IsForced(member) returns false
    When Freeze(member) is called
    Then IsForced(member) returns true

  @5.2.11.7.b.2.f @5.2.11.7.b.2.c @5.2.11.7.b.2.d @5.2.11.7.a @each:dataflow-field @id:package-dataflow-connect
  Scenario: Connecting an input of the same or an equivalent type gives it the value at once
    Given the component
    And input = InputLike(member, "input")
    And SetValue(member, AnotherValue(member, GetValue(input))) is called
    When Connect(member, input) is called
    Then GetValue(input) returns GetValue(member)

  @5.2.11.7.b.2.a @each:dataflow-field @id:package-dataflow-twice
  Scenario: An input cannot be connected twice
    Given the component
    And input = InputLike(member, "input")
    And Connect(member, input) is called
    Then Connect(member, input) throws FieldAlreadyConnected

  @5.2.11.7.b.2.e @each:dataflow-field @id:package-dataflow-mistyped
  Scenario: An input of another type is refused
    Given the component
    Then Connect(member, InputUnlike(member, "input")) throws InvalidTarget

  @5.2.11.7.c @5.2.11.7.b.2.b @each:dataflow-field @id:package-dataflow-push
  Scenario: Push gives the value to every connected input
    Given the component
    And first = InputLike(member, "first")
    And second = InputLike(member, "second")
    And Connect(member, first) is called
    And Connect(member, second) is called
    And SetValue(first, AnotherValue(first, GetValue(member))) is called
    And SetValue(second, GetValue(first)) is called
    When Push(member) is called
    Then GetValue(first) returns GetValue(member)
    And GetValue(second) returns GetValue(member)
