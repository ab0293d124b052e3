import { defineForm } from "../define-form";
import { field } from "../field";
import { prismaModel } from "../prisma-model";

export const employee = defineForm({
  name: "employee",
  title: "Employees",
  description: "Add your staff to the HR system, one employee per row.",
  context: "Staff records for an HR system",
  fields: {
    employee_id: field.text("The identifier your company uses for this employee.", { required: true }),
    first_name: field.text("The employee's first name.", { required: true }),
    last_name: field.text("The employee's last name.", { required: true }),
    email: field.email("The employee's work email address."),
    mobile_phone: field.text("A mobile number we can call or text the employee on."),
    date_of_birth: field.date("The day the employee was born.", { twoDigitYearsFrom: 1930 }),
    hire_date: field.date("The day the employee started working for you."),
    job_title: field.text("The job the employee holds, such as Accountant."),
    department: field.text("The part of the company the employee works in."),
    salary: field.decimal("The employee's base pay before tax and extras."),
    manager: field.text("Who the employee reports to: a name, email or ID."),
    active: field.boolean("Whether the person still works for you."),
  },
  into: prismaModel("Employee", { identifier: ["employee_id"] }),
});
