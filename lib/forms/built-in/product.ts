import { defineForm } from "../define-form";
import { field } from "../field";
import { prismaModel } from "../prisma-model";

export const product = defineForm({
  name: "product",
  title: "Products",
  description: "Add items to the store catalogue, one product per row.",
  context: "The catalogue of a store",
  fields: {
    sku: field.text("Your own unique code for this product.", { required: true }),
    name: field.text("The product name shown to customers.", { required: true }),
    description: field.text("Longer text that tells customers about the product."),
    price: field.decimal("What a customer normally pays for one unit.", { required: true }),
    cost: field.decimal("What you pay to buy or make one unit."),
    quantity: field.integer("How many units you have in stock."),
    category: field.text("The group the product is listed under in your store."),
    brand: field.text("The brand or maker of the product."),
    barcode: field.text("The number under the barcode on the packaging."),
    weight: field.decimal("How much one unit weighs."),
    image_url: field.url("A link to the main picture of the product."),
  },
  into: prismaModel("Product", { identifier: ["sku"] }),
});
