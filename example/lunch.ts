class Person {
  readonly lunch: Lunch;

  constructor(lunch: Lunch) {
    this.lunch = lunch;
  }
}

class Food {
  readonly name: string;
  readonly price: number;

  constructor(name: string, price: number) {
    this.name = name;
    this.price = price;
  }
}

class Employee extends Person {
  takeOrder(name: string, price: number): Food {
    return new Food(name, price);
  }
}

class Customer extends Person {
  food: Food | undefined;
}

/** Objects made of objects. Each person refers back to the lunch, which makes a cycle. */
export class Lunch {
  readonly customer: Customer = new Customer(this);
  readonly employee: Employee = new Employee(this);

  constructor(dish: string, price: number) {
    this.customer.food = this.employee.takeOrder(dish, price);
  }
}
