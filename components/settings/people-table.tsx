import { Table, Th } from "@/components/ui/table";
import type { Person } from "@/lib/auth/types";
import { PersonRow } from "./person-row";

export function PeopleTable({ people, viewerId }: { people: Person[]; viewerId: string }) {
  return (
    <Table label="People">
      <thead className="max-sm:sr-only">
        <tr>
          <Th>Person</Th>
          <Th className="max-md:hidden">Last signed in</Th>
          <Th>Role</Th>
          <Th>
            <span className="sr-only">Actions</span>
          </Th>
        </tr>
      </thead>
      <tbody>
        {people.map((person) => (
          <PersonRow key={person.id} person={person} isViewer={person.id === viewerId} />
        ))}
      </tbody>
    </Table>
  );
}
