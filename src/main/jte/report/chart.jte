@import java.util.List
@import org.accessio.web.Page
@import org.accessio.web.report.YearChart
@param Page page
@param YearChart chart
!{String title = page.t(chart.title());}
<figure class="chart">
    <figcaption>
        <strong>${title}</strong>
        <span class="key received">${page.t("home.chart.received")}</span>
        <span class="key removed">${page.t("home.chart.removed")}</span>
    </figcaption>
    <svg viewBox="0 0 ${YearChart.WIDTH} ${YearChart.HEIGHT}" role="img" aria-label="${page.t("home.chart.label", title)}">
        @for(int line = 0; line <= chart.steps(); line++)
            <line x1="${YearChart.LEFT}" x2="${YearChart.WIDTH}" y1="${chart.gridY(line)}" y2="${chart.gridY(line)}"></line>
            <text x="${YearChart.LEFT - 5}" y="${chart.gridY(line) + 4}" text-anchor="end">${page.t(chart.gridLabel(line))}</text>
        @endfor
        @for(int i = 0; i < chart.years().size(); i++)
            @for(boolean received : List.of(true, false))
                !{var bar = received ? chart.received(i) : chart.removed(i);}
                @if(bar.height() > 0)
                    <rect class="${received ? "received" : "removed"}" x="${bar.x()}" y="${YearChart.BASE - bar.height()}" width="${bar.width()}" height="${bar.height()}"><title>${page.t(bar.amount())}</title></rect>
                @endif
            @endfor
            <text x="${chart.centre(i)}" y="${YearChart.BASE + 16}" text-anchor="middle">${chart.years().get(i).year()}</text>
        @endfor
    </svg>
    <details>
        <summary>${page.t("home.chart.figures")}<span class="visually-hidden"> (${title})</span></summary>
        @template.fragment.table(label = title, content = @`
            <thead>
            <tr>
                <th scope="col">${page.t("report.column.year")}</th>
                <th scope="col" class="number">${page.t("home.chart.received")}</th>
                <th scope="col" class="number">${page.t("home.chart.removed")}</th>
            </tr>
            </thead>
            <tbody>
            @for(int i = 0; i < chart.years().size(); i++)
                <tr>
                    <th scope="row">${chart.years().get(i).year()}</th>
                    <td class="number">${page.t(chart.received(i).amount())}</td>
                    <td class="number">${page.t(chart.removed(i).amount())}</td>
                </tr>
            @endfor
            </tbody>
        `)
    </details>
</figure>
