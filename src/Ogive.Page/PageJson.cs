using System.Text.Json;
using System.Text.Json.Serialization;

namespace Ogive.Page;

/// <summary>
/// Every reply, and every type that the page posts. Their JSON is generated when building, so that trimming is safe.
/// </summary>
[JsonSourceGenerationOptions(
    JsonSerializerDefaults.Web,
    RespectNullableAnnotations = true,
    RespectRequiredConstructorParameters = true
)]
[JsonSerializable(typeof(BadInputReply))]
[JsonSerializable(typeof(Choices))]
[JsonSerializable(typeof(ErrorReply))]
[JsonSerializable(typeof(FileReply))]
[JsonSerializable(typeof(Menu))]
[JsonSerializable(typeof(PlanReply))]
[JsonSerializable(typeof(PostedStudy))]
[JsonSerializable(typeof(ProgressReply))]
[JsonSerializable(typeof(ResultReply))]
[JsonSerializable(typeof(SheetsReply))]
[JsonSerializable(typeof(StartReply))]
[JsonSerializable(typeof(StudyCheckReply))]
[JsonSerializable(typeof(StudyReply))]
[JsonSerializable(typeof(TableReply))]
internal sealed partial class PageJson : JsonSerializerContext;
