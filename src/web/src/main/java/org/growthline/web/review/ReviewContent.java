package org.growthline.web.review;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;

/** A review's {@link Briefing} and {@link ReviewBasis}, written once. */
@Entity
public class ReviewContent extends PanacheEntityBase {
    @Id
    long id;

    byte[] briefing;
    byte[] basis;
}
