package org.growthline.web.review;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.growthline.web.database.Documents;
import org.growthline.web.http.Admission;
import org.growthline.web.http.Heavy;
import org.growthline.web.http.Pages;
import org.growthline.web.report.Briefing;
import org.growthline.web.report.Section;
import org.growthline.web.slides.Slides;
import org.growthline.web.store.Review;

/** Reviews as slides. A link is open to anyone, so a deck is made once for each state of its responses. */
@ApplicationScoped
class Decks {
    static final String TYPE = "application/vnd.openxmlformats-officedocument.presentationml.presentation";

    private record Key(long review, String responses) {}

    private final Cache<Key, byte[]> cache = Caffeine.newBuilder()
            .maximumWeight(10_000_000)
            .<Key, byte[]>weigher((key, deck) -> deck.length)
            .build();

    private final Admission admission;

    Decks(Admission admission) {
        this.admission = admission;
    }

    Response download(Review review, ResponseList responseList) {
        Briefing briefing = responseList.briefing();
        List<Section> responses = responseList.sections();
        Key key = new Key(review.id, Documents.fingerprint(responses));
        if (cache.getIfPresent(key) == null) {
            admission.addWork(Heavy.DOCUMENT * 1_000_000L);
        }
        return Pages.download(
                briefing.programName() + " " + briefing.title() + ".pptx",
                TYPE,
                cache.get(key, any -> Slides.of(briefing, responses)));
    }
}
