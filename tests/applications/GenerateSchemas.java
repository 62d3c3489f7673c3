import com.github.victools.jsonschema.generator.Option;
import com.github.victools.jsonschema.generator.OptionPreset;
import com.github.victools.jsonschema.generator.SchemaGenerator;
import com.github.victools.jsonschema.generator.SchemaGeneratorConfigBuilder;
import com.github.victools.jsonschema.generator.SchemaVersion;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/** Has jsonschema-generator describe a shop's orders, as many times as the argument says. */
public final class GenerateSchemas {
  enum State {
    OPEN,
    PAID,
    SHIPPED
  }

  record Address(String street, String city, String postcode, Optional<String> region) {}

  record Customer(UUID id, String name, Address home, List<Address> others, Set<String> tags) {}

  record Category(String name, List<Category> children) {}

  record Product(String code, BigDecimal price, Category category, Map<String, String> details) {}

  record Line(Product product, int quantity, double discount) {}

  record Order(
      long number,
      LocalDate date,
      State state,
      Customer customer,
      Address delivery,
      List<Line> lines) {}

  record Page<T>(List<T> items, int total, boolean isLast) {}

  record Account(Customer owner, Page<Order> orders, Page<Product> wishes) {}

  public static void main(String[] args) {
    var generator =
        new SchemaGenerator(
            new SchemaGeneratorConfigBuilder(SchemaVersion.DRAFT_2020_12, OptionPreset.PLAIN_JSON)
                .with(Option.MAP_VALUES_AS_ADDITIONAL_PROPERTIES)
                .build());
    Object schema = null;
    for (int round = 0; round < Integer.parseInt(args[0]); round++) {
      schema = generator.generateSchema(Account.class);
    }
    System.out.println(schema);
  }
}
